import type { PendingTimer } from '@stilltime/core'

const LISTED_TIMERS = 5

/** What a failure note says of the timers that were waiting in the pages. */
export function pageTimersNote(timers: readonly PendingTimer[], wasAdvancing: boolean): string[] {
  if (timers.length === 0) return []
  const lines = timers
    .toSorted((first, second) => first.dueIn - second.dueIn)
    .slice(0, LISTED_TIMERS)
    .map(({ kind, dueIn, site }) => `  ${kind}, due in ${Math.ceil(dueIn)} ms${site ? `, from ${site}` : ''}`)
  if (timers.length > LISTED_TIMERS) lines.push(`  and ${timers.length - LISTED_TIMERS} more`)
  const count = timers.length === 1 ? 'One timer was' : `${timers.length} timers were`
  if (!wasAdvancing) lines.push('If the test needs one, move time with `await time.advance(...)`.')
  return [`${count} waiting in the pages:`, ...lines]
}

/** What it says of an advance that the time-out cut short in the pages, given the timers that they were firing. */
export function haltNote(busiest: readonly string[]): string[] {
  return [
    'The advance was stopped in the pages, which were still firing:',
    ...[...new Set(busiest)].slice(0, LISTED_TIMERS).map((timer) => `  ${timer}`),
    'To jump there and fire each due timer once, use `await time.skip(...)`.',
  ]
}
