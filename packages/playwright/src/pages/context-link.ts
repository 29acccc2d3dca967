import type { BrowserContext, Frame, Request } from '@playwright/test'
import { type PendingTimer, real, StilltimeError } from '@stilltime/core'
import { agentSource } from '../files.ts'
import { quietly } from '../playwright-internals/calls.ts'
import { AGENT_KEY, type Failure, type Order } from './protocol.ts'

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
  private owner: 'stilltime' | 'playwright' | undefined
  /** Older versions of Playwright cannot take a script back. The newest order wins anyway. */
  private lastScript: { dispose(): Promise<void> } | undefined
  /** When each request in flight began, in real time. */
  private readonly requests = new Map<Request, number>()

  constructor(context: BrowserContext) {
    this.context = context
  }

  /** Notes that the test is about to use Playwright's own clock here, or throws if it is too late for that. */
  yieldToPlaywright(isUnderClock: boolean): void {
    if (isUnderClock || this.owner === 'stilltime') throw twoClocks()
    this.owner = 'playwright'
  }

  /** Resolves once every frame has carried the order out. */
  async send(order: Order): Promise<void> {
    if (!order.clock && this.owner !== 'stilltime') return
    if (this.owner === 'playwright') throw twoClocks()
    const setUp = this.owner ? '' : `${agentSource()};\n`
    if (!this.owner) this.watchRequests()
    this.owner = 'stilltime'

    const call = (sent: Order): string => `${setUp}${AGENT}?.follow(${JSON.stringify(sent)})`
    await this.addScript(call({ ...order, passage: undefined }), setUp === '')
    for (const [frame, failure] of await this.inFrames<Failure>(call(order))) throw errorOf(failure, frame)
  }

  /** The timers that are waiting in any frame. */
  async pending(): Promise<PendingTimer[]> {
    if (this.owner !== 'stilltime') return []
    return (await this.inFrames<PendingTimer[]>(`${AGENT}?.pending()`)).flatMap(([, timers]) => timers)
  }

  /** Whether a request that began less than `limitMs` ago is still in flight. */
  isLoading(limitMs: number): boolean {
    return [...this.requests.values()].some((startMs) => real.now() - startMs < limitMs)
  }

  private watchRequests(): void {
    this.context.on('request', (request) => this.requests.set(request, real.now()))
    this.context.on('requestfinished', (request) => this.requests.delete(request))
    this.context.on('requestfailed', (request) => this.requests.delete(request))
  }

  private async addScript(content: string, isReplaceable: boolean): Promise<void> {
    try {
      await quietly(this.context, async () => {
        const outdated = this.lastScript
        const script = await this.context.addInitScript({ content })
        this.lastScript = isReplaceable ? script : undefined
        await outdated?.dispose()
      })
    } catch (error) {
      // A page that closes meanwhile fails the call, although the script has reached the others.
      if (!/closed|crashed/i.test(String(error))) throw error
    }
  }

  /** What `expression` gives in each frame, where that is anything. A frame that goes away gives nothing. */
  private async inFrames<Value>(expression: string): Promise<[Frame, Value][]> {
    // A frame with no URL, such as a lazy one, has no document yet, and a call would wait for it.
    const frames = this.context.pages().flatMap((page) => page.frames().filter((frame) => frame.url() !== ''))
    const values = await quietly(this.context, () =>
      Promise.all(frames.map((frame) => frame.evaluate<Value | undefined>(expression).catch(() => undefined))),
    )
    return frames.flatMap((frame, index) => (values[index] ? [[frame, values[index]]] : []))
  }
}
