import { withMaxAge } from '../../values/cookie-age.ts'
import type { ShimContext } from '../context.ts'
import { asMethod } from '../patcher.ts'
import { prototypeOf } from './interfaces.ts'

type Native = (this: unknown, ...args: unknown[]) => Promise<unknown>

interface Cookie {
  expires?: unknown
}

/** A browser holds a cookie's expiry against the real date. Scripts give it, and get it, by the clock's. */
export function installCookieShims({ global, patcher, runtime, peekWall }: ShimContext): void {
  const document = prototypeOf(global, 'Document')
  if (document) {
    patcher.setter(document, 'cookie', (native) => {
      return function (this: unknown, cookie: unknown): void {
        const nowMs = peekWall?.()
        native.call(this, nowMs === undefined ? cookie : withMaxAge(String(cookie), nowMs))
      }
    })
  }

  const store = prototypeOf(global, 'CookieStore')
  if (!store) return
  const leadMs = (): number => (peekWall?.() ?? runtime.realNowMs()) - runtime.realNowMs()
  patcher.method<Native>(store, 'set', (native) =>
    asMethod((self, args) => {
      const { expires } = (args[0] ?? {}) as Cookie
      if (expires === undefined || expires === null || peekWall?.() === undefined) return native.apply(self, args)
      // Never 0, which would make it a session cookie.
      return native.call(self, { ...(args[0] as Cookie), expires: Math.max(1, Number(expires) - leadMs()) })
    }),
  )
  const onClock = (found: unknown): unknown => {
    for (const cookie of [found ?? []].flat() as Cookie[]) {
      if (typeof cookie.expires === 'number') cookie.expires += leadMs()
    }
    return found
  }
  for (const key of ['get', 'getAll']) {
    patcher.method<Native>(store, key, (native) =>
      asMethod((self, args) => {
        const found = native.apply(self, args)
        return peekWall?.() === undefined ? found : found.then(onClock)
      }),
    )
  }
}
