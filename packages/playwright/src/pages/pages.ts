import type { BrowserContext } from '@playwright/test'
import type { PendingTimer } from '@stilltime/core'
import { ContextLink } from './context-link.ts'
import type { Order, SharedClock, TimePassed } from './protocol.ts'

/** All the browser contexts of a worker. Orders reach them one at a time. */
export class Pages {
  /** Resolves once every order so far has been carried out, or has failed. */
  underWay: Promise<void> | undefined
  private readonly links = new Map<BrowserContext, ContextLink>()
  private order: Order = { serial: 0, clock: undefined, passed: undefined }
  /** What went wrong with an order that nobody was waiting for. */
  private failure: { readonly error: unknown } | undefined

  get isEmpty(): boolean {
    return this.links.size === 0
  }

  /** The clock of the last order. */
  get clock(): SharedClock | undefined {
    return this.order.clock
  }

  /** Puts a context under the last order and all later ones. One that Playwright reuses has lost its scripts. */
  add(context: BrowserContext): void {
    if (!this.links.has(context)) context.once('close', () => this.links.delete(context))
    const link = new ContextLink(context)
    this.links.set(context, link)
    this.enqueue([link])
  }

  linkOf(context: BrowserContext): ContextLink | undefined {
    return this.links.get(context)
  }

  tell(clock: SharedClock | undefined, passed: TimePassed | undefined): void {
    this.order = { serial: this.order.serial + 1, clock, passed }
    if (!this.isEmpty) this.enqueue([...this.links.values()])
  }

  /** Undefined if every order has been carried out. The promise rejects if one failed since the last call. */
  settled(): Promise<void> | undefined {
    if (!this.underWay && !this.failure) return undefined
    return Promise.resolve(this.underWay).then(() => {
      const { failure } = this
      this.failure = undefined
      if (failure) throw failure.error
    })
  }

  /** Keeps an error for the next caller of `settled`. */
  fail(error: unknown): void {
    this.failure ??= { error }
  }

  /** The timers that are waiting in any frame, soonest first. */
  async pending(): Promise<PendingTimer[]> {
    await this.underWay
    const timers = await Promise.all([...this.links.values()].map((link) => link.pending()))
    return timers.flat().sort((first, second) => first.dueIn - second.dueIn)
  }

  isLoading(limitMs: number): boolean {
    return [...this.links.values()].some((link) => link.isLoading(limitMs))
  }

  private enqueue(links: readonly ContextLink[]): void {
    const { order } = this
    const turn = Promise.resolve(this.underWay).then(async () => {
      await Promise.all(links.map((link) => link.send(order).catch((error) => this.fail(error))))
      if (this.underWay === turn) this.underWay = undefined
    })
    this.underWay = turn
  }
}
