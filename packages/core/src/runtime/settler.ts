import { isBun, numberedImmediates } from './bun-internals.ts'
import { PostedTasks, settlingBy } from './counted-tasks.ts'
import type { Natives } from './natives.ts'
import { hasNeighbour, hasSuccessor, linksImmediates } from './node-internals.ts'

const FIRST_BATCH = 4
const LARGEST_BATCH = 512

/** Code that polls with `setImmediate` or messages never settles. After this many trips round the event loop, time goes on. */
const PATIENCE_TRIPS = 1000

function nothing(): void {}

/**
 * Calls back once promise jobs, next-ticks and immediates have all run, or in a browser the tasks that it has posted.
 *
 * Node drains promise jobs and next-ticks between any two immediates, so a batch of immediates ("slots") gives many
 * full drains for one trip round the event loop. A slot is used only while nobody else's immediate is waiting.
 * All clocks share one settler, or each would wait for the others' slots.
 */
export class Settler {
  readonly posted: PostedTasks
  private readonly natives: Natives
  private readonly waiters: Array<() => void> = []
  private batchSize = FIRST_BATCH
  private slotsLeft = 0
  private slotsUsed = 0
  private lastSlot: unknown
  /** An immediate of ours in the next trip's list: anything beside it is someone else's. */
  private marker: unknown
  private crowdedTrips = 0
  private settleByCount: ((waiter: () => void) => void) | undefined
  private seesImmediates: boolean | undefined

  constructor(natives: Natives) {
    this.natives = natives
    this.posted = new PostedTasks(natives)
    if (!natives.process) this.settleByCount = settlingBy(this.posted, PATIENCE_TRIPS)
  }

  /** Whether immediates can be seen. If tasks cannot even be counted, one stands in for all. Throws if Node has changed. */
  check(): boolean {
    if (isBun) this.settleByCount ??= settlingBy(numberedImmediates(this.natives), PATIENCE_TRIPS)
    this.seesImmediates ??= linksImmediates(this.natives)
    return this.seesImmediates
  }

  /** `waiter` must not throw. */
  whenSettled(waiter: () => void): void {
    if (!this.check()) {
      if (this.settleByCount) this.settleByCount(waiter)
      else this.natives.nextTask(waiter)
      return
    }
    this.waiters.push(waiter)
    if (this.slotsLeft === 0) this.bookSlots()
  }

  private bookSlots(): void {
    const { nextTask } = this.natives
    this.slotsLeft = this.batchSize
    this.slotsUsed = 0
    for (let count = this.batchSize; count > 0; count--) this.lastSlot = nextTask(this.runSlot)
  }

  private readonly runSlot = (): void => {
    this.marker ??= this.natives.nextTask(nothing)
    const crowded = hasSuccessor(this.lastSlot) || hasNeighbour(this.marker)
    const isLast = this.slotsLeft === 1
    if (!crowded) this.crowdedTrips = 0
    if (!crowded || (isLast && ++this.crowdedTrips > PATIENCE_TRIPS)) {
      const waiter = this.waiters.shift()
      if (waiter) {
        this.slotsUsed++
        waiter()
      }
    }
    this.slotsLeft--
    if (isLast) this.endBatch()
  }

  private endBatch(): void {
    this.marker = this.lastSlot = undefined
    const wasFull = this.slotsUsed === this.batchSize && this.waiters.length > 0
    this.batchSize = wasFull ? Math.min(this.batchSize * 2, LARGEST_BATCH) : FIRST_BATCH
    if (this.waiters.length > 0) this.bookSlots()
    else this.crowdedTrips = 0
  }
}
