import { Relay, type TimePassed } from '@stilltime/adapter-kit/remote'
import type { Time } from '@stilltime/core'
import { currentScope, follow } from '@stilltime/core/adapter'
import { PagesFollower } from './follower.ts'
import type { Pages } from './pages.ts'

/** The clock of the running test or hook, whoever asks. */
export function testsClock(): Time | undefined {
  return currentScope()?.time()
}

/** Keeps the pages of a worker on the clock of its running test. */
export class Mirror {
  private readonly pages: Pages
  private readonly relay = new Relay()
  private readonly followed = new WeakSet<Time>()

  constructor(pages: Pages) {
    this.pages = pages
  }

  /** Tells the pages whatever has changed. With `how`, they fire their due timers even if no time has passed. */
  update(how?: TimePassed['how']): void {
    const { pages } = this
    const time = testsClock()
    if (time && !this.followed.has(time)) {
      this.followed.add(time)
      const isFollowed = (): boolean => testsClock() === time
      follow(time, new PagesFollower(time, { pages, isFollowed, update: (each) => this.update(each) }))
    }
    const order = this.relay.next(time, how)
    if (order) pages.tell(order)
  }
}
