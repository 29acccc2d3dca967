import type { Browser, BrowserContext, CDPSession } from '@playwright/test'
import { HEADER } from './header.ts'
import { withStamp } from './in-address.ts'
import type { Origins } from './origins.ts'
import type { Stamp } from './outgoing.ts'
import { hasWideHeader, WideHeaders } from './wide-headers.ts'

/** Adds the header to the requests that browsers make. */
export class BrowserRequests {
  private readonly stamp: Stamp
  private readonly wideHeaders = new WideHeaders()
  private readonly sessions = new WeakMap<Browser, Promise<CDPSession>>()

  constructor(stamp: Stamp) {
    this.stamp = stamp
  }

  /**
   * Call it before the context has a page, clock or no clock: a document that has loaded is out of reach.
   * `isShared` says that other workers may be using the same browser.
   */
  async cover(context: BrowserContext, origins: Origins, isShared: boolean): Promise<void> {
    const patterns = origins.patterns().map((urlPattern) => ({ urlPattern }))
    if (patterns.length === 0) return
    const browser = context.browser()
    if (isShared || browser?.browserType().name() !== 'chromium') return this.route(context, origins)
    this.wideHeaders.watch(context)
    const session = this.sessions.get(browser) ?? this.intercept(browser)
    this.sessions.set(browser, session)
    await (await session).send('Fetch.enable', { patterns })
  }

  /** Unlike a route, this sees each hop of a redirect, and leaves the cache and the test's own routes alone. */
  private async intercept(browser: Browser): Promise<CDPSession> {
    const session = await browser.newBrowserCDPSession()
    session.on('Fetch.requestPaused', async ({ requestId, request }) => {
      const changes = await this.changesTo(request.url, request.headers)
      // The page may have closed, or have given the request up.
      session.send('Fetch.continueRequest', { requestId, ...changes }).catch(() => {})
    })
    return session
  }

  private async changesTo(url: string, headers: Record<string, string>): Promise<object> {
    const stamp = this.stamp(url)
    if (!stamp) return {}
    if (await this.wideHeaders.areIn(url, Object.keys(headers))) return { url: withStamp(url, stamp) }
    return { headers: Object.entries({ ...headers, [HEADER]: stamp }).map(([name, value]) => ({ name, value })) }
  }

  private async route(context: BrowserContext, origins: Origins): Promise<void> {
    await context.route(
      (url) => origins.has(url.href),
      (route, request) => {
        const stamp = this.stamp(request.url())
        if (stamp && hasWideHeader(request)) return route.fallback({ url: withStamp(request.url(), stamp) })
        return route.fallback(stamp ? { headers: { ...request.headers(), [HEADER]: stamp } } : {})
      },
    )
  }
}
