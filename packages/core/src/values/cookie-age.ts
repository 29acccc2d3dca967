/** A cookie's text with its `Expires`, which the browser would hold against the real date, as an age from `nowMs`. */
export function withMaxAge(cookie: string, nowMs: number): string {
  const [, expires = ''] = /;\s*expires\s*=([^;]*)/i.exec(cookie) ?? []
  const seconds = Math.round((Date.parse(expires) - nowMs) / 1000)
  return Number.isNaN(seconds) || /;\s*max-age\s*=/i.test(cookie) ? cookie : `${cookie}; Max-Age=${seconds}`
}
