import { type Calendar, calendarAt, monthLength, ordinal } from './calendar.ts'
import {
  dayOf,
  hourApartFromUtc,
  instantOn,
  localFields,
  MONTHS,
  MS_PER_DAY,
  MS_PER_HOUR,
  offsetMsOf,
  type RunMoment,
  WEEKDAYS,
} from './moment.ts'

/** Any fourteen months start on all seven weekdays between them. */
const DAYS_TO_CHOOSE_FROM = 430
/** Each part of the day by its first hour, with a time to try in it. Midnight and noon have moments of their own. */
const PARTS_OF_DAY = [
  { name: 'night', from: 1, to: 5, hour: 1.62 },
  { name: 'early morning', from: 6, to: 8, hour: 7.75 },
  { name: 'morning', from: 9, to: 11, hour: 9.09 },
  { name: 'afternoon', from: 13, to: 17, hour: 17.5 },
  { name: 'evening', from: 18, to: 22, hour: 21.33 },
]
/** One digit, and the endings that an ordinal gets wrong. */
const DATES = [[1, 2, 3, 4, 5, 6, 7, 8, 9], [11], [12], [13], [21, 22, 23]]

/** Something that some moment of the plan should have. */
interface Want {
  holds(calendar: Calendar): boolean
  /** A month is much the same in any zone. A weekday, date or hour is not, for code that works in UTC. */
  readonly anyZone?: boolean
  /** Those that few days have are taken first, and bring the others with them. */
  readonly weight?: number
}

const WANTS: readonly Want[] = [
  ...MONTHS.map((_, index): Want => ({ holds: ({ month }) => month === index, anyZone: true })),
  ...WEEKDAYS.map((_, index): Want => ({ holds: ({ firstWeekday }) => firstWeekday === index, anyZone: true })),
  ...WEEKDAYS.map((_, index): Want => ({ holds: ({ weekday }) => weekday === index, weight: 1.5 })),
  ...PARTS_OF_DAY.map(({ from, to }): Want => ({ holds: ({ hour }) => hour >= from && hour <= to })),
  ...DATES.map((dates): Want => ({ holds: ({ date }) => dates.includes(date), weight: 3 })),
  { holds: (calendar) => calendar.date === 30 && monthLength(calendar) === 30, weight: 3 },
]

function momentOn(day: number, hour: number, zone: string, reason: string): RunMoment {
  return { epochMs: Math.round(instantOn(day, hour, zone) / 1000) * 1000, zone, reason }
}

/** `a Tuesday evening, the 12th`. */
export function ordinaryMoment(day: number, hour: number, zone: string): RunMoment {
  const { weekday, date } = calendarAt(day * MS_PER_DAY)
  const part = PARTS_OF_DAY.find(({ from, to }) => hour >= from && hour < to + 1)?.name
  const name = part === 'early morning' ? 'morning' : part
  return momentOn(day, hour, zone, `a ${WEEKDAYS[weekday]}${name ? ` ${name}` : ''}, the ${ordinal(date)}`)
}

function zoneMoment(day: number, zone: string): RunMoment {
  const moment = momentOn(day, hourApartFromUtc(day, zone), zone, "a zone other than this machine's")
  const offsetMs = offsetMsOf(moment)
  if (offsetMs === 0) return moment
  const fraction = offsetMs % MS_PER_HOUR === 0 ? '' : ', and an offset that is not whole hours'
  return { ...moment, reason: `local date ${offsetMs < 0 ? 'behind' : 'ahead of'} UTC${fraction}` }
}

/**
 * Few moments that, with those `given`, hold every month, weekday and part of the day, and the dates that break code.
 * Among them is one for each of `zones`, at an hour when its date is not the UTC date.
 */
export function coveringMoments(
  given: readonly RunMoment[],
  zones: readonly string[],
  present: RunMoment,
  horizon: RunMoment,
): RunMoment[] {
  const chosen: RunMoment[] = []
  let unmet = WANTS
  const strike = (moment: RunMoment) => {
    const calendar = calendarAt(localFields(moment).getTime())
    unmet = unmet.filter((want) => !((want.anyZone || moment.zone === present.zone) && want.holds(calendar)))
  }
  const dayCount = Math.min(DAYS_TO_CHOOSE_FROM, dayOf(horizon) - dayOf(present) - 1)
  const days = Array.from({ length: dayCount }, (_, index) => dayOf(present) + 1 + index)
  const slots = days.flatMap((day) =>
    PARTS_OF_DAY.map(({ hour }) => ({ day, hour, calendar: calendarAt(day * MS_PER_DAY + hour * MS_PER_HOUR) })),
  )

  /** The earliest of the slots that meet the most. */
  function best(among: typeof slots, wants: readonly Want[]) {
    const scores = among.map(({ calendar }) =>
      wants.reduce((sum, want) => sum + (want.holds(calendar) ? (want.weight ?? 1) : 0), 0),
    )
    return among[scores.indexOf(Math.max(...scores))]
  }

  function choose(moment: RunMoment): void {
    chosen.push(moment)
    strike(moment)
  }

  function coverAtHome(isDue: (want: Want) => boolean): void {
    for (let left = slots; ; ) {
      left = left.filter(({ calendar }) => unmet.some((want) => isDue(want) && want.holds(calendar)))
      const slot = best(left, unmet)
      if (!slot) return
      choose(ordinaryMoment(slot.day, slot.hour, present.zone))
      left = left.filter((other) => other !== slot)
    }
  }

  given.forEach(strike)
  coverAtHome((want) => !want.anyZone)
  for (const zone of zones) {
    const inMidMonth = slots.filter(
      ({ day, calendar }) => day > dayOf(present) + 1 && calendar.date > 1 && calendar.date < 28,
    )
    // London is at UTC in winter.
    const apart = inMidMonth.filter(({ day }) => offsetMsOf({ epochMs: day * MS_PER_DAY, zone }) !== 0)
    const slot = best(apart.length > 0 ? apart : inMidMonth, unmet)
    choose(zoneMoment(slot?.day ?? dayOf(present) + 2, zone))
  }
  coverAtHome(() => true)
  return chosen
}
