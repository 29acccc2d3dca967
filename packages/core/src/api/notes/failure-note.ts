import { isKnownAs } from '../../runtime/known-packages.ts'
import { packageOf } from '../../runtime/scripts.ts'
import { MS_PER_DAY } from '../../values/calendar.ts'
import { formatDuration, formatInstant } from '../../values/format.ts'
import { systemZone } from '../../values/zone.ts'
import type { VirtualClock } from '../../virtual/virtual-clock.ts'
import { advice, passedWorkLines } from './advice.ts'
import { timers, waitingLines } from './lines.ts'

const LISTED_FIRINGS = 5

function selfFiredLines({ advancer, sites }: VirtualClock): string[] {
  const { selfFired, selfFiredCount } = advancer.history
  if (selfFiredCount === 0) return []
  const counts = new Map<string, number>()
  for (const name of selfFired.map((timer) => sites.name(timer))) counts.set(name, (counts.get(name) ?? 0) + 1)
  return [
    `${timers(selfFiredCount)} fired by ${selfFiredCount === 1 ? 'itself' : 'themselves'}, as real time passed:`,
    ...[...counts].slice(-LISTED_FIRINGS).map(([name, count]) => `  ${name}${count > 1 ? ` (${count} times)` : ''}`),
    "If timers should fire only when the test moves time, use `timers: 'manual'`.",
  ]
}

function jumpLines({ advancer, sites }: VirtualClock): string[] {
  const { jumps, jumpCount } = advancer.history
  if (jumpCount === 0) return []
  const how = jumpCount === 1 ? 'once' : `${jumpCount} times${jumpCount > jumps.length ? ', at the last' : ''}`
  return [
    `Time jumped ${how}:`,
    ...jumps.map(({ byMs, timer }) => `  by ${formatDuration(Math.round(byMs))}, to a ${sites.name(timer)}`),
    "If a jump passed real work that stilltime cannot see, give this test `timers: 'live'`.",
  ]
}

/** A shared debounce or batcher that still has its timer from an earlier test sets none on this test's clock. */
function earlierTestsLines(outer: readonly VirtualClock[]): string[] {
  const earlier = outer.filter(({ end }) => end.reason === 'test over' || end.reason === 'restored')
  const left = earlier.flatMap(({ schedule, sites }) =>
    (schedule.leftovers?.waiting() ?? [])
      .filter(([{ packageFile = '' }]) => !isKnownAs(packageOf(packageFile), 'connection keeper'))
      .map(([timer]) => ({ timer, sites })),
  )
  const last = left.at(-1)
  if (!last) return []
  return [
    `Earlier tests have left ${timers(left.length).toLowerCase()} on real time, where no advance reaches, the last a ${last.sites.name(last.timer)}.`,
  ]
}

/** The timers of the blocks' own clocks, which no advance of this test's could have reached. */
function outerLines(outer: readonly VirtualClock[]): string[] {
  return outer
    .filter(({ end }) => end.reason === undefined || end.reason === 'hooks over')
    .flatMap((clock) => {
      const { schedule, sites } = clock
      const waiting = schedule.leftovers?.waiting()
      const count = waiting?.length ?? schedule.size
      if (count === 0) return []
      const lines = waiting ? sites.list(waiting) : waitingLines(clock)
      const subject = `${timers(count)} ${count === 1 ? 'waits' : 'wait'}`
      return waiting
        ? [
            `${subject} from a \`beforeAll\` hook, whose clock is not the test's, so no advance here reaches that:`,
            ...lines,
            'To share one clock with the hook, call `useFrozenTime` in `beforeAll`.',
          ]
        : [
            `${subject} on a clock that was started earlier, as in \`beforeAll\`, which advancing this one does not move:`,
            ...lines,
            'Advance that clock, and start no other in the test.',
          ]
    })
}

function heldLines({ followers, advancer }: VirtualClock): string[] {
  const [first] = advancer.moving ? [] : (followers?.held() ?? [])
  if (!first) return []
  const name = first.site ? `The animation \`${first.site}\`` : 'An animation'
  return [
    `${name} stood still. If the test waits for it, use \`await time.advance('${formatDuration(first.dueIn)}')\`.`,
  ]
}

function zoneLines(clock: VirtualClock): string[] {
  const { zone, now, runtime } = clock
  const tz = (clock.global.process ?? runtime.process)?.env?.TZ
  if (!tz || !zone || !clock.zoneIsImplied) return []
  const differs = (days: number): boolean => {
    const epochMs = now.wallMs() - Math.sign(now.wallMs()) * days * MS_PER_DAY
    return zone.offsetMsAt(epochMs) !== systemZone.offsetMsAt(epochMs)
  }
  if (![0, 182].some(differs)) return []
  return [
    `The zone ${zone.id} came from the text of the time, though TZ is ${tz}. To keep TZ, pass \`zone: 'system'\`.`,
  ]
}

/** What a report says under a test that failed while `clock` was its own. `outer` are the clocks of its blocks. */
export function failureNote(clock: VirtualClock, outer: readonly VirtualClock[], timedOut: boolean): string {
  const { now, schedule, mode } = clock
  const zone = clock.effectiveZone()
  const state = now.speed === 0 ? 'frozen' : 'running'
  const speed = now.speed === 0 || now.speed === 1 ? '' : `, speed: ${now.speed}`
  const head = `Time was ${state} at ${formatInstant(now.wallMs(), zone)} (${zone.id})${speed}, timers: ${mode}.`
  // First, since looking up sites takes a while, and a running clock runs on.
  const whatToDo = advice(clock, timedOut)
  return [
    schedule.size === 0 ? head : `${head} ${timers(schedule.size)} never fired:`,
    ...waitingLines(clock),
    ...selfFiredLines(clock),
    ...jumpLines(clock),
    ...passedWorkLines(clock),
    ...whatToDo,
    ...heldLines(clock),
    ...outerLines(outer),
    ...earlierTestsLines(outer),
    ...zoneLines(clock),
  ].join('\n')
}
