/** A queue's entry counts only while the timer still has the due time and the order that it was added with. */
export interface Queued {
  readonly dueMs: number
  readonly realDueMs: number
  readonly order: number
}

const ARITY = 4
const SLACK = 32
const MOST_COUNTED = 512

/**
 * A heap of timers by due time, and among equals by order.
 * Removing a timer is a matter of changing its order: the stale entry is skipped, or swept out by `tidy`.
 * Keys lie in arrays of their own, so that sifting touches no timer.
 */
export class TimerQueue<Item extends Queued> {
  private keys: number[] = []
  private orders: number[] = []
  private items: Item[] = []
  private readonly isReal: boolean

  /** `scale` says which of a timer's due times it goes by. */
  constructor(scale: 'clock' | 'real' = 'clock') {
    this.isReal = scale === 'real'
  }

  add(item: Item): void {
    const { order } = item
    const key = this.isReal ? item.realDueMs : item.dueMs
    const { keys, orders, items } = this
    let index = items.length
    while (index > 0) {
      const parent = (index - 1) >> 2
      const parentKey = keys[parent] as number
      if (parentKey < key || (parentKey === key && (orders[parent] as number) < order)) break
      keys[index] = parentKey
      orders[index] = orders[parent] as number
      items[index] = items[parent] as Item
      index = parent
    }
    keys[index] = key
    orders[index] = order
    items[index] = item
  }

  first(): Item | undefined {
    while (this.items.length > 0) {
      if (this.counts(0)) return this.items[0]
      this.dropFirst()
    }
    return undefined
  }

  /** Roughly how many are due by `key`: stale entries count too, and it stops at some hundreds. */
  countUpTo(key: number): number {
    const due = this.items.length > 0 && (this.keys[0] as number) <= key ? [0] : []
    for (const index of due) {
      for (let child = index * ARITY + 1; child <= index * ARITY + ARITY && due.length < MOST_COUNTED; child++) {
        if ((this.keys[child] ?? Number.POSITIVE_INFINITY) <= key) due.push(child)
      }
    }
    return due.length
  }

  /** Sweeps out stale entries once they outnumber the `liveCount` others. */
  tidy(liveCount: number): void {
    if (this.items.length <= 2 * liveCount + SLACK) return
    const live = [...this.items.keys()].filter((index) => this.counts(index))
    const { keys, orders, items } = this
    this.keys = live.map((index) => keys[index] as number)
    this.orders = live.map((index) => orders[index] as number)
    this.items = live.map((index) => items[index] as Item)
    for (let index = (live.length - 2) >> 2; index >= 0; index--) {
      this.sink(index, this.keys[index] as number, this.orders[index] as number, this.items[index] as Item)
    }
  }

  /** The waiting timers, in no order. */
  unordered(): Item[] {
    return this.items.filter((_, index) => this.counts(index))
  }

  private counts(index: number): boolean {
    const item = this.items[index] as Item
    return item.order === this.orders[index] && (this.isReal ? item.realDueMs : item.dueMs) === this.keys[index]
  }

  private dropFirst(): void {
    const key = this.keys.pop() as number
    const order = this.orders.pop() as number
    const item = this.items.pop() as Item
    if (this.items.length > 0) this.sink(0, key, order, item)
  }

  private sink(from: number, key: number, order: number, item: Item): void {
    const { keys, orders, items } = this
    const size = items.length
    let index = from
    for (let child = index * ARITY + 1; child < size; child = index * ARITY + 1) {
      let least = child
      let leastKey = keys[child] as number
      for (let other = child + 1, end = Math.min(child + ARITY, size); other < end; other++) {
        const otherKey = keys[other] as number
        if (otherKey < leastKey || (otherKey === leastKey && (orders[other] as number) < (orders[least] as number))) {
          least = other
          leastKey = otherKey
        }
      }
      if (key < leastKey || (key === leastKey && order < (orders[least] as number))) break
      keys[index] = leastKey
      orders[index] = orders[least] as number
      items[index] = items[least] as Item
      index = least
    }
    keys[index] = key
    orders[index] = order
    items[index] = item
  }
}
