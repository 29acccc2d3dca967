/** A queue's entry counts only while the timer still holds the ticket that it was added with. */
export interface Ticketed {
  readonly ticket: number
}

const ARITY = 4
const SLACK = 32

/**
 * A heap of timers by time, first come first served among equals.
 * Removing a timer is a matter of changing its ticket: the stale entry is skipped, or swept out by `tidy`.
 * Keys lie in arrays of their own, so that sifting touches no timer.
 */
export class TimerQueue<Item extends Ticketed> {
  private keys: number[] = []
  private tickets: number[] = []
  private items: Item[] = []

  add(item: Item, key: number): void {
    const { keys, tickets, items } = this
    let index = items.length
    // Tickets only grow, so a newcomer never passes an equal key.
    while (index > 0) {
      const parent = (index - 1) >> 2
      if ((keys[parent] as number) <= key) break
      keys[index] = keys[parent] as number
      tickets[index] = tickets[parent] as number
      items[index] = items[parent] as Item
      index = parent
    }
    keys[index] = key
    tickets[index] = item.ticket
    items[index] = item
  }

  first(): Item | undefined {
    while (this.items.length > 0) {
      const item = this.items[0] as Item
      if (item.ticket === this.tickets[0]) return item
      this.dropFirst()
    }
    return undefined
  }

  /** Sweeps out stale entries once they outnumber the `liveCount` others. */
  tidy(liveCount: number): void {
    if (this.items.length <= 2 * liveCount + SLACK) return
    const live = this.liveIndexes()
    const { keys, tickets, items } = this
    this.keys = live.map((index) => keys[index] as number)
    this.tickets = live.map((index) => tickets[index] as number)
    this.items = live.map((index) => items[index] as Item)
    for (let index = (live.length - 2) >> 2; index >= 0; index--) {
      this.sink(index, this.keys[index] as number, this.tickets[index] as number, this.items[index] as Item)
    }
  }

  /** The waiting timers, in no order. */
  unordered(): Item[] {
    return this.items.filter((item, index) => item.ticket === this.tickets[index])
  }

  private liveIndexes(): number[] {
    const indexes: number[] = []
    this.items.forEach((item, index) => {
      if (item.ticket === this.tickets[index]) indexes.push(index)
    })
    return indexes
  }

  private dropFirst(): void {
    const key = this.keys.pop() as number
    const ticket = this.tickets.pop() as number
    const item = this.items.pop() as Item
    if (this.items.length > 0) this.sink(0, key, ticket, item)
  }

  private sink(from: number, key: number, ticket: number, item: Item): void {
    const { keys, tickets, items } = this
    const size = items.length
    let index = from
    for (let child = index * ARITY + 1; child < size; child = index * ARITY + 1) {
      let least = child
      let leastKey = keys[child] as number
      for (let other = child + 1, end = Math.min(child + ARITY, size); other < end; other++) {
        const otherKey = keys[other] as number
        if (otherKey < leastKey || (otherKey === leastKey && (tickets[other] as number) < (tickets[least] as number))) {
          least = other
          leastKey = otherKey
        }
      }
      if (key < leastKey || (key === leastKey && ticket < (tickets[least] as number))) break
      keys[index] = leastKey
      tickets[index] = tickets[least] as number
      items[index] = items[least] as Item
      index = least
    }
    keys[index] = key
    tickets[index] = ticket
    items[index] = item
  }
}
