import { type Calendar, calendarAt, monthLength, ordinal } from '../calendar.ts'
import { MONTHS, MS_PER_DAY, WEEKDAYS } from '../moment.ts'
import type { Point } from './points.ts'

/** Something that a moment has or lacks, which may be why a test fails. */
export interface Trait {
  /** Follows the word "Fails". */
  readonly text: string
  holds(point: Point): boolean
  /** It depends on the zone, so it is tested in those where the test failed. */
  readonly isZonal?: boolean
  /** It lasts for part of a day, so the next failure has a time. */
  readonly isHourly?: boolean
  /** What must be tried before the text is known to be true, most telling first. */
  readonly doubts?: readonly ((point: Point) => boolean)[]
}

const DIRECTIONS = [
  { verb: 'go forward', matches: (shiftMs: number) => shiftMs > 0 },
  { verb: 'go back', matches: (shiftMs: number) => shiftMs < 0 },
  { verb: 'change', matches: (shiftMs: number) => shiftMs !== 0 },
]
const SPANS = { hour: 1, '24 hours': 24, week: 168, '30 days': 720 }

const shiftOnDay = (point: Point): number => {
  const hours = point.local.hour + point.local.minute / 60
  return point.shiftWithin(-hours - 1) + point.shiftWithin(23 - hours)
}

const ZONAL: readonly Trait[] = [
  {
    text: 'in the hour that is repeated when the clocks go back',
    holds: (point) => point.shiftWithin(1) < 0 || point.shiftWithin(-1) < 0,
    isHourly: true,
  },
  ...Object.entries(SPANS).flatMap(([span, hours]) =>
    DIRECTIONS.flatMap(({ verb, matches }) =>
      [hours, -hours].map(
        (within): Trait => ({
          text: `in the ${span} ${within > 0 ? 'before' : 'after'} the clocks ${verb}`,
          holds: (point) => matches(point.shiftWithin(within)),
          isHourly: hours === 1,
        }),
      ),
    ),
  ),
  ...DIRECTIONS.map(
    ({ verb, matches }): Trait => ({
      text: `on the day that the clocks ${verb}`,
      holds: (at) => matches(shiftOnDay(at)),
    }),
  ),
  { text: 'when the local date is not the UTC date', holds: ({ local, utc }) => local.day !== utc.day, isHourly: true },
  {
    text: 'when the local date is behind the UTC date',
    holds: ({ local, utc }) => local.day < utc.day,
    isHourly: true,
  },
  { text: 'when the local date is ahead of the UTC date', holds: (at) => at.local.day > at.utc.day, isHourly: true },
  {
    text: 'in summer time',
    holds: (point) => [-3000, 3000, 4400].some((hours) => point.shiftWithin(hours) * hours < 0),
  },
]

const thursdayOf = ({ day, weekday }: Calendar): Calendar => calendarAt((day + 3 - ((weekday + 6) % 7)) * MS_PER_DAY)

const DATES: Readonly<Record<string, (calendar: Calendar) => boolean>> = {
  'on 29 February': ({ month, date }) => month === 1 && date === 29,
  'on the last day of February': (at) => at.month === 1 && at.date === monthLength(at),
  'on the last day of a year': ({ month, date }) => month === 11 && date === 31,
  'on the first day of a year': ({ month, date }) => month === 0 && date === 1,
  "on a day in another year's ISO week": (at) => thursdayOf(at).year !== at.year,
  'on the last day of a month': (at) => at.date === monthLength(at),
  'on a day that the next month lacks': (at) => at.date > monthLength(at, 1),
  'on a day that the month before lacks': (at) => at.date > monthLength(at, -1),
  'in a month of 31 days': (at) => monthLength(at) === 31,
  'in a month of fewer than 31 days': (at) => monthLength(at) < 31,
  'in a month that does not have 30 days': (at) => monthLength(at) !== 30,
  'in a leap year': (at) => monthLength({ ...at, month: 1 }) === 29,
}

/** A field that comes round again, on some run of whose values a test may fail. */
interface Cycle {
  readonly size: number
  valueOf(calendar: Calendar): number
  /** How many values in a row may go untried between two that fail. */
  readonly untried: number
  text(from: number, to: number): string
}

const clockText = (hour: number): string => (hour % 24 === 0 ? 'midnight' : `${String(hour).padStart(2, '0')}:00`)

function weekdaysText(from: number, to: number): string {
  if (from === to) return `a ${WEEKDAYS[from]}`
  if (from === (to + 2) % 7) return `any day but a ${WEEKDAYS[(to + 1) % 7]}`
  return `${WEEKDAYS[from]} ${to === (from + 1) % 7 ? 'or' : 'to'} ${WEEKDAYS[to]}`
}

const HOURS: Cycle = {
  size: 24,
  valueOf: ({ hour }) => hour,
  untried: 3,
  text: (from, to) => `every day from ${clockText(from)} to ${clockText(to + 1)}`,
}

const CYCLES: readonly Cycle[] = [
  HOURS,
  {
    size: 7,
    valueOf: ({ weekday }) => weekday,
    untried: 0,
    text(from, to) {
      if (from === 6 && to === 0) return 'at a weekend'
      return from === 1 && to === 5 ? 'on a weekday' : `on ${weekdaysText(from, to)}`
    },
  },
  {
    size: 31,
    valueOf: ({ date }) => date - 1,
    untried: 6,
    text(from, to) {
      if (from === (to + 2) % 31) return `on any day but the ${ordinal(((to + 1) % 31) + 1)} of a month`
      const [first, last] = [ordinal(from + 1), ordinal(to + 1)]
      if (from > to) return `from the ${first} of a month to the ${last} of the next`
      return from === to ? `on the ${first} of a month` : `from the ${first} to the ${last} of a month`
    },
  },
  {
    size: 12,
    valueOf: ({ month }) => month,
    untried: 0,
    text(from, to) {
      if (from === (to + 2) % 12) return `in any month but ${MONTHS[(to + 1) % 12]}`
      return from === to ? `in ${MONTHS[from]}` : `from ${MONTHS[from]} to ${MONTHS[to]}`
    },
  },
  {
    size: 7,
    valueOf: ({ firstWeekday }) => firstWeekday,
    untried: 0,
    text: (from, to) => `in a month that starts on ${weekdaysText(from, to)}`,
  },
]

type View = 'local' | 'utc'

/** The one run of a cycle's values that holds every failure and no pass, if there is one. */
function runOf(cycle: Cycle, view: View, failing: readonly Point[], passing: readonly Point[]): Trait | undefined {
  const { size } = cycle
  const valueAt = (point: Point) => cycle.valueOf(point[view])
  const [fails, passes] = [new Set(failing.map(valueAt)), new Set(passing.map(valueAt))]
  const [origin] = passes
  if (origin === undefined || [...fails].some((value) => passes.has(value))) return undefined
  // Counted from a value that passes, so that the run does not wrap round.
  const placeOf = (value: number) => (value - origin + size) % size
  const places = [...fails].map(placeOf).sort((one, other) => one - other)
  const [first = 0, last = 0] = [places[0], places.at(-1)]
  const passed = [...[...passes].map(placeOf), size]
  if (passed.some((place) => place > first && place < last)) return undefined

  const middleOf = (low: number, high: number, allowed: number) => (high - low - 1 > allowed ? [(low + high) >> 1] : [])
  const untried = [
    ...middleOf(Math.max(...passed.filter((place) => place < first)), first, 0),
    ...middleOf(last, Math.min(...passed.filter((place) => place > last)), 0),
    ...places.slice(1).flatMap((place, index) => middleOf(places[index] ?? place, place, cycle.untried)),
  ]
  const doubts = untried.map((place) => (point: Point) => placeOf(valueAt(point)) === place)
  const isLateInLastHour = (point: Point) => placeOf(valueAt(point)) === last && point[view].minute >= 50
  if (cycle === HOURS && !failing.some(isLateInLastHour)) doubts.push(isLateInLastHour)
  return {
    text: cycle.text((first + origin) % size, (last + origin) % size),
    holds: (point) => placeOf(valueAt(point)) >= first && placeOf(valueAt(point)) <= last,
    isHourly: cycle === HOURS,
    doubts,
  }
}

/** Every trait that all failing moments have and no passing one, the likeliest cause first. */
export function traitsBetween(failing: readonly Point[], passing: readonly Point[]): Trait[] {
  const inView = (view: View): Trait[] =>
    [
      ...Object.entries(DATES).map(([text, holds]): Trait => ({ text, holds: (point) => holds(point[view]) })),
      ...CYCLES.flatMap((cycle) => runOf(cycle, view, failing, passing) ?? []),
    ].map((trait) => (view === 'utc' ? { ...trait, text: `${trait.text} (in UTC)` } : trait))
  const firstMinutes: Trait = {
    text: 'in the first ten minutes of an hour',
    holds: ({ local }) => local.minute < 10,
    isHourly: true,
  }
  return [
    ...ZONAL.map((trait) => ({ ...trait, isZonal: true })),
    ...inView('local'),
    ...inView('utc'),
    firstMinutes,
  ].filter(({ holds }) => failing.every(holds) && !passing.some(holds))
}
