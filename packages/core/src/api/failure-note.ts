import { formatDuration, formatInstant } from '../values/format.ts'
import type { VirtualClock } from '../virtual/virtual-clock.ts'

/** Once or twice could be a retry. */
const REARMS_WORTH_TELLING = 3

function advice(clock: VirtualClock): string[] {
  const { rearming, schedule, sites } = clock
  if (clock.mover.advancing) return ['An advance was still under way. Check that it has `await` before it.']
  const next = schedule.queue.first()
  if (!next) return []
  if (rearming && rearming.count >= REARMS_WORTH_TELLING) {
    return [
      `A timer${sites.from(rearming.timer)}${rearming.timer.site ? ',' : ''} was set again ${rearming.count} times by ` +
        'code that reads the date, as a debounce does. It keeps re-arming because the date stands still.',
      'Move the date with `await time.advance(...)`, or let it run with `useRunningTime`.',
    ]
  }
  const due = formatDuration(Math.ceil(clock.dueInMs(next)))
  return [`Move time with \`await time.advance('${due}')\`, or wrap the call in \`await time.until(...)\`.`]
}

/** What a report says under a test that failed while `clock` was its own. */
export function failureNote(clock: VirtualClock): string {
  const { timeline, schedule, mode } = clock
  const zone = clock.effectiveZone()
  const state = timeline.speed === 0 ? 'frozen' : 'running'
  const speed = timeline.speed === 0 || timeline.speed === 1 ? '' : `, speed: ${timeline.speed}`
  const head = `Time was ${state} at ${formatInstant(timeline.wallMs(), zone)} (${zone.id})${speed}, timers: ${mode}.`
  if (schedule.size === 0) return [head, ...advice(clock)].join('\n')
  const count = schedule.size === 1 ? 'One timer' : `${schedule.size} timers`
  return [`${head} ${count} never fired:`, ...clock.listWaiting(), ...advice(clock)].join('\n')
}
