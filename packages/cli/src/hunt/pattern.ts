import { dayOf, localFields, type Moment, MS_PER_DAY, MS_PER_HOUR, offsetMsOf, WEEKDAYS } from './moment.ts'

const MONTHS = 'January February March April May June July August September October November December'.split(' ')

/** What can be said of a moment, the most telling first. */
function traitsOf(moment: Moment, homeZone: string): string[] {
  const local = localFields(moment)
  const [date, weekday, hour] = [local.getUTCDate(), local.getUTCDay(), local.getUTCHours()]
  const offsetMs = offsetMsOf(moment)
  const offsetMsAfter = (days: number) => offsetMsOf({ ...moment, epochMs: moment.epochMs + days * MS_PER_DAY })
  const traits: [holds: boolean, text: string][] = [
    [offsetMsAfter(-1) !== offsetMsAfter(1), 'within a day of a change of the clocks'],
    [moment.zone !== homeZone, `in a zone other than ${homeZone}`],
    [offsetMs !== 0, `in a zone ${offsetMs < 0 ? 'behind' : 'ahead of'} UTC`],
    [dayOf(moment) !== Math.floor(moment.epochMs / MS_PER_DAY), 'when the local date is not the UTC date'],
    [offsetMs % MS_PER_HOUR !== 0, 'in a zone whose offset is not whole hours'],
    [date === 31, 'on the 31st of a month'],
    [new Date(local.getTime() + MS_PER_DAY).getUTCDate() === 1, 'on the last day of a month'],
    [date >= 29, 'after the 28th of a month'],
    [date === 1, 'on the first of a month'],
    [true, `on a ${WEEKDAYS[weekday]}`],
    [true, weekday === 0 || weekday === 6 ? 'at a weekend' : 'on a weekday'],
    [true, `in ${MONTHS[local.getUTCMonth()]}`],
    [hour === 0, 'in the first hour of a day'],
    [hour === 23, 'in the last hour of a day'],
    [true, hour < 12 ? 'before noon' : 'from noon on'],
    [date < 10, 'on a day of the month with one digit'],
    [local.getUTCMonth() < 9, 'in a month with one digit'],
    [true, `in ${local.getUTCFullYear()}`],
  ]
  return traits.flatMap(([holds, text]) => (holds ? text : []))
}

/** Something that every failing moment has and no passing one. One failure alone is no pattern. */
export function patternOf(
  failing: readonly Moment[],
  passing: readonly Moment[],
  homeZone: string,
): string | undefined {
  const [first, ...others] = failing.map((moment) => traitsOf(moment, homeZone))
  if (others.length === 0) return undefined
  const innocent = new Set(passing.flatMap((moment) => traitsOf(moment, homeZone)))
  return first?.find((trait) => !innocent.has(trait) && others.every((traits) => traits.includes(trait)))
}
