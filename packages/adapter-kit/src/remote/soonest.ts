import type { PendingTimer } from '@stilltime/core'
import type { FollowerStatus } from '@stilltime/core/adapter'

function first(timers: ReadonlyArray<PendingTimer | undefined>): PendingTimer | undefined {
  return timers.reduce((best, timer) => (timer && (!best || timer.dueIn < best.dueIn) ? timer : best), undefined)
}

/** What several agents wait for, taken together. */
export function soonest(statuses: readonly FollowerStatus[]): FollowerStatus {
  return {
    next: first(statuses.map(({ next }) => next)),
    animation: first(statuses.map(({ animation }) => animation)),
    busy: statuses.some(({ busy }) => busy),
  }
}
