import { withMaxAge } from '../cookie-age.ts'

/** Measures the `expires` of a cookie that a script sets from `nowMs`, whenever that gives a time. */
export function measureCookiesBy(nowMs: () => number | undefined): void {
  const prototype: object = Reflect.get(globalThis, 'Document').prototype
  const native = Object.getOwnPropertyDescriptor(prototype, 'cookie')
  if (!native?.set) return
  Reflect.defineProperty(prototype, 'cookie', {
    ...native,
    set(cookie: unknown) {
      const atMs = nowMs()
      native.set?.call(this, atMs === undefined ? cookie : withMaxAge(String(cookie), atMs))
    },
  })
}
