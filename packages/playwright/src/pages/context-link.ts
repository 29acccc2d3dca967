import type { BrowserContext, Frame } from '@playwright/test'
import { type PendingTimer, StilltimeError } from '@stilltime/core'
import { agentSource } from '../files.ts'
import { quietly } from '../playwright-internals/calls.ts'
import { AGENT_KEY, type Failure, type Order } from './protocol.ts'
import { Traffic } from './traffic.ts'

const AGENT = `globalThis[Symbol.for('${AGENT_KEY}')]`

function twoClocks(): StilltimeError {
  return new StilltimeError(
    'FOREIGN_FAKE',
    "A browser context cannot be under both `page.clock` and the test's clock. Remove the calls to `page.clock`: " +
      '`time.set`, `time.advance` and `time.skip` stand for `setFixedTime`, `runFor` and `fastForward`.',
  )
}

function errorOf({ code, text }: Failure, frame: Frame): Error {
  if (code) return new StilltimeError(code, `In the page at ${frame.url()}: ${text}`)
  return new Error(`A timer of the page at ${frame.url()} threw ${text}`)
}

/** Carries orders to the documents of one browser context, those to come included. It adds nothing before the first. */
export class ContextLink {
  private readonly context: BrowserContext
  private hasPlaywrightsClock = false
  /** Undefined until the context has been given a clock. */
  private traffic: Traffic | undefined
  /** Older versions of Playwright cannot take a script back. The newest order wins anyway. */
  private lastScript: { dispose(): Promise<void> } | undefined

  constructor(context: BrowserContext) {
    this.context = context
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
    const setUp = this.traffic ? '' : `${agentSource()};\n`
    this.traffic ??= new Traffic(this.context)

    const call = (sent: Order): string => `${setUp}${AGENT}?.follow(${JSON.stringify(sent)})`
    await this.traffic.unlessHeld(this.addScript(call({ ...order, passed: undefined }), setUp === ''))
    for (const [frame, failure] of await this.inFrames<Failure>(call(order))) throw errorOf(failure, frame)
  }

  /** The timers that are waiting in any frame. */
  async pending(): Promise<PendingTimer[]> {
    return (await this.inFrames<PendingTimer[]>(`${AGENT}?.pending()`)).flatMap(([, timers]) => timers)
  }

  isLoading(limitMs: number): boolean {
    return this.traffic?.isLoading(limitMs) ?? false
  }

  private async addScript(content: string, isReplaceable: boolean): Promise<void> {
    try {
      await quietly(this.context, async () => {
        const script = await this.context.addInitScript({ content })
        const outdated = this.lastScript
        this.lastScript = isReplaceable ? script : undefined
        await outdated?.dispose()
      })
    } catch (error) {
      // A page that closes meanwhile fails the call, although the script has reached the others.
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
