import type { BrowserContext } from '@playwright/test'
import { type Order, soonest } from '@stilltime/adapter-kit/remote'
import { type PendingTimer, StilltimeError } from '@stilltime/core'
import type { FollowerStatus } from '@stilltime/core/adapter'
import { ContextLink } from './context-link.ts'

/** All the browser contexts of a worker. Orders reach them one at a time. */
export class Pages {
  /** Resolves once every order so far has been carried out, or has failed. */
  underWay: Promise<void> | undefined
  readonly agesCookies: boolean
  private readonly links = new Map<BrowserContext, ContextLink>()
  private order: Order = { serial: 0, clock: undefined, passed: undefined }
  /** What went wrong with an order that nobody was waiting for. */
  private failure: { readonly error: unknown } | undefined

  constructor(agesCookies: boolean) {
    this.agesCookies = agesCookies
  }

  get isEmpty(): boolean {
    return this.links.size === 0
  }

  /** Whether every order has been carried out, and no failure is left to report. */
  get isSettled(): boolean {
    return !this.underWay && !this.failure
  }

  /** Whether an order could not be carried out. One in which a timer threw was. */
  get hasLostTrack(): boolean {
    return this.failure?.error instanceof StilltimeError
  }

  /** Puts a context under the last order and all later ones. One that Playwright reuses has lost its scripts. */
  add(context: BrowserContext): void {
    if (!this.links.has(context)) context.once('close', () => this.links.delete(context))
    const link = new ContextLink(context, this.agesCookies)
    this.links.set(context, link)
    this.enqueue([link])
  }

  linkOf(context: BrowserContext): ContextLink | undefined {
    return this.links.get(context)
  }

  tell(order: Order): void {
    this.order = order
    if (!this.isEmpty) this.enqueue([...this.links.values()])
  }

  /** Undefined if every order has been carried out. The promise rejects if one failed since the last call. */
  settled(): Promise<void> | undefined {
    if (this.isSettled) return undefined
    return Promise.resolve(this.underWay).then(() => {
      const { failure } = this
      this.failure = undefined
      if (failure) throw failure.error
    })
  }

  /** Gives up the time that has yet to pass in the frames, and names the timers that they were busy with. */
  async halt(): Promise<string[]> {
    if (!this.underWay) return []
    return (await this.inEach((link) => link.halt(this.order.serial))).flat()
  }

  async status(): Promise<FollowerStatus> {
    return soonest((await this.inEach((link) => link.statuses())).flat())
  }

  /** The timers that are waiting in any frame, soonest first. */
  async pending(): Promise<PendingTimer[]> {
    await this.underWay
    const timers = await this.inEach((link) => link.pending())
    return timers.flat().sort((first, second) => first.dueIn - second.dueIn)
  }

  isLoading(limitMs: number): boolean {
    return [...this.links.values()].some((link) => link.isLoading(limitMs))
  }

  private inEach<Value>(ask: (link: ContextLink) => Promise<Value>): Promise<Value[]> {
    return Promise.all([...this.links.values()].map(ask))
  }

  private enqueue(links: readonly ContextLink[]): void {
    const { order } = this
    const turn = Promise.resolve(this.underWay).then(async () => {
      const fail = (error: unknown): void => {
        this.failure ??= { error }
      }
      await Promise.all(links.map((link) => link.send(order).catch(fail)))
      if (this.underWay === turn) this.underWay = undefined
    })
    this.underWay = turn
  }
}
