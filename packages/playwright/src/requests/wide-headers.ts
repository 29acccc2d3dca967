import type { BrowserContext, Request } from '@playwright/test'
import { pause } from '../pause.ts'

const BROWSERS_OWN =
  /^(accept(-.+)?|access-control-.+|cache-control|content-(type|length)|cookie|origin|pragma|range|referer|sec-.+|service-worker|upgrade-insecure-requests|user-agent)$/i

/** Playwright hears of a request a moment before it is held, as a rule, and of a few not at all. */
const NEWS_WAIT_MS = 200

/** Whether a request has a header beyond ASCII, which no override of its headers would keep byte for byte. */
export function hasWideHeader(request: Request): boolean {
  return Object.entries(request.headers()).some(([name, value]) => name !== 'cookie' && /[^\0-\x7f]/.test(value))
}

/** Chromium leaves such bytes out of what it shows of a request that it holds. Playwright's own events have them. */
export class WideHeaders {
  private readonly inFlight = new Set<Request>()
  private readonly waiting = new Set<() => void>()

  watch(context: BrowserContext): void {
    const own = new Set<Request>()
    const forget = (request: Request): void => {
      own.delete(request)
      this.inFlight.delete(request)
    }
    context.on('request', (request) => {
      own.add(request)
      this.inFlight.add(request)
      for (const look of this.waiting) look()
    })
    context.on('response', (response) => forget(response.request()))
    context.on('requestfailed', forget)
    context.on('close', () => own.forEach(forget))
  }

  /** Whether the request that is held, with headers of these names, has one. */
  async areIn(url: string, names: readonly string[]): Promise<boolean> {
    if (names.every((name) => BROWSERS_OWN.test(name))) return false
    const matches = (): Request[] => [...this.inFlight].filter((request) => request.url() === url)
    if (matches().length === 0) {
      let look = (): void => {}
      const heard = new Promise<void>((resolve) => {
        look = () => matches().length > 0 && resolve()
      })
      this.waiting.add(look)
      await Promise.race([heard, pause(NEWS_WAIT_MS)])
      this.waiting.delete(look)
    }
    return matches().some(hasWideHeader)
  }
}
