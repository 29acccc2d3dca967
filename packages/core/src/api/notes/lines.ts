import { fileOf, packageOf } from '../../runtime/scripts.ts'
import type { NamedWork } from '../../runtime/work.ts'
import type { VirtualClock } from '../../virtual/virtual-clock.ts'

const LISTED_WORK = 5

export function timers(count: number): string {
  return count === 1 ? 'One timer' : `${count || 'No'} timers`
}

export function waitingLines({ schedule, sites }: VirtualClock): string[] {
  return sites.list(schedule.waiting().map((timer) => [timer, schedule.dueInMs(timer)]))
}

/** One indented line for each of the first few kinds of work, with where it began. */
export function workLines({ sites }: VirtualClock, work: readonly NamedWork[]): string[] {
  const lines = work.map(({ name, site, isSiteOfConnection }) => {
    const packageName = site && packageOf(fileOf(site))
    if (packageName) return `  ${name}, ${isSiteOfConnection ? 'on a connection opened' : 'begun'} by ${packageName}`
    const place = sites.describe(site)
    if (place === undefined) return `  ${name}`
    return `  ${name}, ${isSiteOfConnection ? 'on a connection opened at' : 'from'} ${place}`
  })
  return [...new Set(lines)].slice(0, LISTED_WORK)
}
