import type { BrowserContext, Page } from '@playwright/test'
import { controlsOf, withMaxAge } from '@stilltime/core/adapter'
import { type InitScript, runOnce } from './pages/init-scripts.ts'
import { testsClock } from './pages/mirror.ts'
import type { Pages } from './pages/pages.ts'
import { type Call, quietly, removableOf } from './playwright-internals/calls.ts'

type Send = (params: object) => Promise<unknown>

type Header = { readonly name: string; readonly value: string }
type Cookies = { readonly cookies: Array<{ readonly expires?: number }> }

/** A fulfilled response has no `Date` from which Chromium could measure a cookie's `Expires`, unless the test gave one. */
function withCookieAges(headers: readonly Header[], nowMs: number): Header[] {
  const date = headers.find(({ name }) => name.toLowerCase() === 'date')?.value
  const fromMs = Date.parse(date ?? '') || nowMs
  const aged = (value: string): string => value.replace(/[^\n]+/g, (cookie) => withMaxAge(cookie, fromMs))
  return headers.map(({ name, value }) => ({ name, value: name.toLowerCase() === 'set-cookie' ? aged(value) : value }))
}

/** Those of the test's calls to Playwright that would go wrong beside a clock. */
export class ClockedCalls {
  private readonly pages: Pages
  /** By the object with which the test would take each back. */
  private readonly removers = new WeakMap<object, () => Promise<unknown>>()

  constructor(pages: Pages) {
    this.pages = pages
  }

  async make(call: Call, send: Send): Promise<unknown> {
    const { target, method, params, context } = call
    const remove = method === 'dispose' ? this.removers.get(target) : undefined
    if (remove) return remove()
    const time = testsClock()
    if (time && method === 'fulfill' && Array.isArray(params.headers)) {
      return send({ ...params, headers: withCookieAges(params.headers, controlsOf(time).peekMs()) })
    }
    const link = context && this.pages.linkOf(context)
    if (!link) return send(params)
    if (method === 'addInitScript') return this.addInitScript(call, link.initScripts, send)
    if (method === 'addCookies')
      return send({ ...params, cookies: link.cookies.toBrowser((params as Cookies).cookies) })
    if (method === 'cookies') return { cookies: link.cookies.toTest(((await send(params)) as Cookies).cookies) }
    if (params.animations === 'disabled' && time && controlsOf(time).mode !== 'live') await link.finishAnimations()
    return send(params)
  }

  private async addInitScript(
    { target, params, context }: Call,
    scripts: Set<InitScript>,
    send: Send,
  ): Promise<unknown> {
    const source = runOnce(String(params.source))
    const result = await send(testsClock() ? { ...params, source } : params)
    const first = removableOf(result)
    if (!first) return result
    const script: InitScript = { owner: target as Page | BrowserContext, source, copy: first }
    scripts.add(script)
    this.removers.set(first, async () => {
      await this.pages.underWay
      if (scripts.delete(script)) await quietly(context as BrowserContext, () => script.copy.dispose())
    })
    return result
  }
}
