import type { Natives } from './natives.ts'

/** A queue in which the program's tasks cannot be seen, but can be counted. */
export interface CountedTasks {
  /** Books a task of our own. */
  book(task: () => void): void
  /** Books a task from within the last, and says whether one of the program's may still be waiting. */
  bookNext(task: () => void): boolean
  /** The program never stops. What has been counted so far is not to be waited for. */
  forget?(): void
}

/** Beside an endless loop each step gets only this many trips, which is enough to notice that the loop has ended. */
const SHORT_PATIENCE_TRIPS = 8

/** Makes a function that calls back once no task is waiting, or after `patienceTrips` trips round the event loop. */
export function settlingBy(tasks: CountedTasks, patienceTrips: number): (waiter: () => void) => void {
  const waiters: Array<() => void> = []
  let isBooked = false
  let tripsLeft = patienceTrips

  function look(): void {
    isBooked = waiters.length > 0
    const isCrowded = isBooked && tasks.bookNext(look)
    if (isCrowded && --tripsLeft > 0) return
    if (isCrowded) tasks.forget?.()
    tripsLeft = isCrowded ? SHORT_PATIENCE_TRIPS : patienceTrips
    waiters.shift()?.()
  }

  return (waiter) => {
    waiters.push(waiter)
    if (!isBooked) tasks.book(look)
    isBooked = true
  }
}

/** Tasks are counted at all times, and most of a long tally have run long ago. */
const LONGEST_TALLY = 200

/**
 * The tasks that a page or a worker has posted to itself. Each is given a trip of its own: a port delivers one message
 * a trip, and one that is posted while the port is delivering comes after a later message of ours.
 */
export class PostedTasks implements CountedTasks {
  private readonly natives: Natives
  private tally = 0

  constructor(natives: Natives) {
    this.natives = natives
  }

  note(): void {
    if (this.tally < LONGEST_TALLY) this.tally++
  }

  book(task: () => void): void {
    this.natives.nextTask(task)
  }

  bookNext(task: () => void): boolean {
    this.book(task)
    if (this.tally === 0) return false
    this.tally--
    return true
  }

  /** The loop's own next task is still waiting. */
  forget(): void {
    this.tally = Math.min(this.tally, 2)
  }
}
