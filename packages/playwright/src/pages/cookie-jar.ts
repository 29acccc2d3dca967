import type { BrowserContext } from '@playwright/test'
import type { Order, SharedClock } from '@stilltime/adapter-kit/remote'
import { real } from '@stilltime/core'

interface Cookie {
  /** In seconds since 1970. -1 or missing for a session cookie. */
  readonly expires?: number | undefined
}

/** The last second that Playwright takes, in the year 9999. */
const LAST_EXPIRY = 253_402_300_799

function lasts<Given extends Cookie>(cookie: Given): cookie is Given & { expires: number } {
  return cookie.expires !== undefined && cookie.expires > 0
}

function expiring<Given extends Cookie>(cookie: Given, expires: number): Given {
  return { ...cookie, expires: Math.min(Math.max(expires, 1), LAST_EXPIRY) }
}

/** The cookies of one browser context, whose expiries the browser holds against the real date. */
export class CookieJar {
  private readonly context: BrowserContext
  private readonly ages: boolean
  private clock: SharedClock | undefined
  /** The expiries that the test gave since the clock last moved, by the whole real second that each became. */
  private readonly given = new Map<number, number>()
  private isInUse = false

  constructor(context: BrowserContext, ages: boolean) {
    this.context = context
    this.ages = ages
    if (!ages) return
    context.once('request', () => {
      this.isInUse = true
    })
  }

  /** Cookies that the test is about to add, as the browser is to get them. */
  toBrowser<Given extends Cookie>(cookies: readonly Given[]): Given[] {
    this.isInUse = true
    const [realNow, lead] = [real.now() / 1000, this.leadSeconds()]
    return cookies.map((cookie) => {
      if (!lasts(cookie) || lead === 0) return cookie
      // Long past by the clock and to come by the real date: it is from a saved state.
      if (cookie.expires > realNow && cookie.expires < realNow + lead / 2) return cookie
      this.given.set(Math.round(cookie.expires - lead), cookie.expires)
      return expiring(cookie, cookie.expires - lead)
    })
  }

  /** The browser's cookies, as the test is to get them. */
  toTest<Given extends Cookie>(cookies: readonly Given[]): Given[] {
    const lead = this.leadSeconds()
    return cookies.map((cookie) =>
      lasts(cookie) ? expiring(cookie, this.given.get(Math.round(cookie.expires)) ?? cookie.expires + lead) : cookie,
    )
  }

  /** Takes the time by which the date has moved off each cookie's life, if cookies are to age. */
  async follow({ clock, passed }: Order): Promise<void> {
    const { clock: before, context } = this
    this.clock = clock
    this.given.clear()
    // A test that picks its date before it opens a page is still setting the scene for its `storageState`.
    if (!this.ages || !clock || before?.id !== clock.id || !(passed || this.isInUse)) return
    const agedAlreadyMs = before.speed > 0 ? clock.realMs - before.realMs : 0
    const seconds = (clock.epochMs - before.epochMs - agedAlreadyMs) / 1000
    const cookies = seconds === 0 ? [] : (await context.cookies()).filter(lasts)
    if (cookies.length > 0)
      await context.addCookies(cookies.map((cookie) => expiring(cookie, cookie.expires - seconds)))
  }

  private leadSeconds(): number {
    const { clock } = this
    const realMs = real.now()
    return clock ? (clock.epochMs + (realMs - clock.realMs) * clock.speed - realMs) / 1000 : 0
  }
}
