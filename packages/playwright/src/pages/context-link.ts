import type { BrowserContext, Frame } from '@playwright/test'
import { AGENT_KEY, agentScript, errorOf, type Failure, type Order } from '@stilltime/adapter-kit/remote'
import { type PendingTimer, StilltimeError } from '@stilltime/core'
import type { FollowerStatus } from '@stilltime/core/adapter'
import { quietly } from '../playwright-internals/calls.ts'
import { KEEP_PLAYWRIGHTS_TIMERS_REAL } from '../playwright-internals/in-page.ts'
import { CookieJar } from './cookie-jar.ts'
import { type InitScript, moveToEnd, type Removable } from './init-scripts.ts'
import { Traffic } from './traffic.ts'

const AGENT = `globalThis[Symbol.for('${AGENT_KEY}')]`

function twoClocks(): StilltimeError {
  return new StilltimeError(
    'FOREIGN_FAKE',
    "A browser context cannot be under both `page.clock` and the test's clock. Remove the calls to `page.clock`: " +
      '`time.set`, `time.advance` and `time.skip` stand for `setFixedTime`, `runFor` and `fastForward`.',
  )
}

/** Carries orders to the documents of one browser context, those to come included. It adds nothing before the first. */
export class ContextLink {
  readonly cookies: CookieJar
  /** The test's own, oldest first. */
  readonly initScripts: Set<InitScript> = new Set()
  private readonly context: BrowserContext
  private hasPlaywrightsClock = false
  private haltedSerial = 0
  /** Undefined until the context has been given a clock. */
  private traffic: Traffic | undefined
  /** Older versions of Playwright cannot take a script back. The newest order wins anyway. */
  private lastScript: Removable | undefined

  constructor(context: BrowserContext, agesCookies: boolean) {
    this.context = context
    this.cookies = new CookieJar(context, agesCookies)
  }

  /** Notes that the test is about to use Playwright's own clock here, or throws if it is too late for that. */
  yieldToPlaywright(isUnderClock: boolean): void {
    if (isUnderClock || this.traffic) throw twoClocks()
    this.hasPlaywrightsClock = true
  }

  /** Resolves once every frame has carried the order out. */
  async send(order: Order): Promise<void> {
    if (!order.clock && !this.traffic) return
    if (this.hasPlaywrightsClock) throw twoClocks()
    const setUp = this.traffic ? '' : `${KEEP_PLAYWRIGHTS_TIMERS_REAL};\n${agentScript()};\n`
    this.traffic ??= new Traffic(this.context)

    const call = (sent: Order): string => `${setUp}${AGENT}?.follow(${JSON.stringify(sent)})`
    await Promise.all([
      this.traffic.unlessHeld(this.addScript(call({ ...order, passed: undefined }), setUp === '')),
      this.whileOpen(() => this.cookies.follow(order)),
    ])
    const passed = order.serial > this.haltedSerial ? order.passed : undefined
    for (const [frame, failure] of await this.inFrames<Failure>(call({ ...order, passed }))) {
      throw errorOf(failure, `the page at ${frame.url()}`)
    }
  }

  /** The timers that are waiting in any frame. */
  async pending(): Promise<PendingTimer[]> {
    return (await this.inFrames<PendingTimer[]>(`${AGENT}?.pending()`)).flatMap(([, timers]) => timers)
  }

  async statuses(): Promise<FollowerStatus[]> {
    return (await this.inFrames<FollowerStatus>(`${AGENT}?.status()`)).map(([, status]) => status)
  }

  /** Gives up the time that orders up to `serial` have yet to pass, and names the timer that each frame was firing. */
  async halt(serial: number): Promise<string[]> {
    this.haltedSerial = serial
    return (await this.inFrames<string>(`${AGENT}?.halt()`)).map(([, timer]) => timer)
  }

  /** A screenshot may ask Playwright to end the animations, which passes over those that the clock holds still. */
  async finishAnimations(): Promise<void> {
    await this.inFrames(`${AGENT}?.finishAnimations()`)
  }

  isLoading(limitMs: number): boolean {
    return this.traffic?.isLoading(limitMs) ?? false
  }

  private addScript(content: string, isReplaceable: boolean): Promise<void> {
    return this.whileOpen(async () => {
      for (const script of this.initScripts) {
        if ('isClosed' in script.owner && script.owner.isClosed()) this.initScripts.delete(script)
      }
      const script = await this.context.addInitScript({ content })
      const outdated = this.lastScript
      this.lastScript = isReplaceable ? script : undefined
      await moveToEnd([...this.initScripts])
      await outdated?.dispose()
    })
  }

  private async whileOpen(calls: () => Promise<void>): Promise<void> {
    try {
      await quietly(this.context, calls)
    } catch (error) {
      // A page that closes meanwhile fails the call, although it has reached the others.
      if (!/closed|crashed|ended/i.test(String(error))) throw error
    }
  }

  /** What `expression` gives in each frame, where that is anything. A frame that goes away gives nothing. */
  private async inFrames<Value>(expression: string): Promise<[Frame, Value][]> {
    const { context, traffic } = this
    if (!traffic) return []
    // A frame with no URL, such as a lazy one, has no document yet, and a call would wait for it.
    const frames = context.pages().flatMap((page) => page.frames().filter((frame) => frame.url() !== ''))
    const ask = (frame: Frame): Promise<Value | undefined> =>
      traffic.unlessHeld(frame.evaluate<Value | undefined>(expression), frame).catch(() => undefined)
    const values = await quietly(context, () => Promise.all(frames.map(ask)))
    return frames.flatMap((frame, index) => (values[index] ? [[frame, values[index]]] : []))
  }
}
