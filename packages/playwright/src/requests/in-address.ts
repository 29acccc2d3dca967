import { HEADER } from './header.ts'

const AT_END = new RegExp(`[?&]${HEADER}=([\\w-]+)$`)

/** For a request whose headers cannot be changed: its address, with the header's value as a last parameter. */
export function withStamp(url: string, stamp: string): string {
  return `${url}${url.includes('?') ? '&' : '?'}${HEADER}=${Buffer.from(stamp).toString('base64url')}`
}

/** Undoes `withStamp`. Undefined for any other address. */
export function withoutStamp(url: string): { readonly url: string; readonly stamp: string } | undefined {
  const found = AT_END.exec(url)
  return found
    ? { url: url.slice(0, found.index), stamp: Buffer.from(found[1] as string, 'base64url').toString() }
    : undefined
}
