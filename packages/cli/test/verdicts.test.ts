import { describe, expect, test } from 'vitest'
import { DAY_MS, HOUR_MS, localOf, plannedFor, rangeFrom, verdictOn } from './simulation.ts'

const STARTS = [
  ['2026-12-20T10:05Z', 'UTC'],
  ['2027-06-16T09:40Z', 'Europe/Berlin'],
  ['2029-10-09T18:20Z', 'America/New_York'],
  ['2028-04-04T05:15Z', 'UTC'],
] as const
const hunts = STARTS.map(([at, zone]) => {
  const range = rangeFrom(Date.parse(at), zone)
  return { range, planned: plannedFor(range) }
})

const plusMonths = (date: Date, months: number) => new Date(new Date(date).setUTCMonth(date.getUTCMonth() + months))
const later = (moment, hours: number) => ({ ...moment, epochMs: moment.epochMs + hours * HOUR_MS })
const offsetOf = (moment) => localOf(moment).getTime() - moment.epochMs
const dayText = (moment) => localOf(moment).toISOString().slice(0, 10)

/** What to call it, when it fails by the local date, and whether it lasts only some hours. */
const BY_CALENDAR: [string, (date: Date) => boolean, 'hours'?][] = [
  ['every day from 23:00 to midnight', (date) => date.getUTCHours() === 23, 'hours'],
  ['every day from midnight to 02:00', (date) => date.getUTCHours() < 2, 'hours'],
  ['every day from 22:00 to 04:00', (date) => date.getUTCHours() >= 22 || date.getUTCHours() < 4, 'hours'],
  ['every day from 12:00 to 13:00', (date) => date.getUTCHours() === 12, 'hours'],
  ['every day from 17:00 to midnight', (date) => date.getUTCHours() >= 17, 'hours'],
  ['on a Monday', (date) => date.getUTCDay() === 1],
  ['on a Friday', (date) => date.getUTCDay() === 5],
  ['at a weekend', (date) => date.getUTCDay() % 6 === 0],
  ['on the 31st of a month', (date) => date.getUTCDate() === 31],
  ['on the 1st of a month', (date) => date.getUTCDate() === 1],
  ['on the 12th of a month', (date) => date.getUTCDate() === 12],
  ['from the 11th to the 13th of a month', (date) => date.getUTCDate() >= 11 && date.getUTCDate() <= 13],
  ['from the 1st to the 9th of a month', (date) => date.getUTCDate() < 10],
  ['from the 29th to the 31st of a month', (date) => date.getUTCDate() > 28],
  ['on any day but the 20th of a month', (date) => date.getUTCDate() !== 20],
  ['on the last day of a month', (date) => new Date(+date + DAY_MS).getUTCDate() === 1],
  ['on a day that the next month lacks', (date) => plusMonths(date, 1).getUTCDate() !== date.getUTCDate()],
  ['on a day that the month before lacks', (date) => plusMonths(date, -1).getUTCDate() !== date.getUTCDate()],
  ['on 29 February', (date) => plusMonths(date, 12).getUTCDate() !== date.getUTCDate()],
  ['on the last day of a year', (date) => new Date(+date + DAY_MS).getUTCFullYear() !== date.getUTCFullYear()],
  ['in January', (date) => date.getUTCMonth() === 0],
  ['in August', (date) => date.getUTCMonth() === 7],
  ['in November', (date) => date.getUTCMonth() === 10],
  ['in any month but December', (date) => date.getUTCMonth() !== 11],
  ['from January to September', (date) => date.getUTCMonth() < 9],
  ['in a month that starts on a Sunday', (date) => new Date(new Date(date).setUTCDate(1)).getUTCDay() === 0],
]

/** The first hour or half hour after the present at which a test fails, by trying every one. */
function nextFailure(present, fails, zone = present.zone) {
  let moment = { epochMs: Math.ceil(present.epochMs / HOUR_MS) * HOUR_MS, zone }
  while (!fails(moment)) moment = later(moment, 1)
  return moment
}

test.for(BY_CALENDAR)('a test that fails %s is told so, with its next failure', ([pattern, failsOn, lasts]) => {
  const fails = (moment) => failsOn(localOf(moment))
  for (const { range, planned } of hunts.filter(({ range }) => !fails(range.present))) {
    const verdict = verdictOn(range, planned, fails)
    expect(verdict, dayText(range.present)).toMatchObject({ kind: 'hazard', pattern })
    const next = nextFailure(range.present, fails)
    if (lasts) expect(verdict.witness.moment.epochMs).toBeLessThanOrEqual(next.epochMs)
    else expect(dayText(verdict.witness.moment)).toBe(dayText(next))
  }
})

test.for<[string, (moment) => boolean]>([
  ['in the 24 hours before the clocks change', (moment) => offsetOf(later(moment, 24)) !== offsetOf(moment)],
  ['in the week before the clocks go back', (moment) => offsetOf(later(moment, 168)) < offsetOf(moment)],
  ['in the hour before the clocks go back', (moment) => offsetOf(later(moment, 1)) < offsetOf(moment)],
  ['in the hour after the clocks go back', (moment) => offsetOf(later(moment, -1)) > offsetOf(moment)],
  [
    'in the hour that is repeated when the clocks go back',
    (moment) => offsetOf(later(moment, -1)) > offsetOf(later(moment, 1)),
  ],
  ['when the local date is not the UTC date', (moment) => dayText(moment) !== dayText({ ...moment, zone: 'UTC' })],
])('a test that fails %s is told so', ([pattern, fails]) => {
  for (const { range, planned } of hunts) {
    expect(verdictOn(range, planned, fails), dayText(range.present)).toMatchObject({ kind: 'hazard', pattern })
  }
})

describe('no pattern is named', () => {
  test.for<[string, (date: Date) => boolean]>([
    ['on one day of November', (date) => date.getUTCMonth() === 10 && date.getUTCDate() < 8 && date.getUTCDay() === 0],
    ['on weekend nights', (date) => date.getUTCDay() % 6 === 0 && (date.getUTCHours() < 3 || date.getUTCHours() > 22)],
    ['in the last minutes of a day', (date) => date.getUTCHours() === 23 && date.getUTCMinutes() >= 57],
    ['on Mondays of one year', (date) => date.getUTCDay() === 1 && date.getUTCFullYear() === 2027],
    ['in August of one year', (date) => date.getUTCMonth() === 7 && date.getUTCFullYear() === 2027],
    ['in half of January', (date) => date.getUTCMonth() === 0 && date.getUTCDate() < 15],
  ])('for a test that fails %s', ([, failsOn]) => {
    const { range, planned } = hunts[0]
    const verdict = verdictOn(range, planned, (moment) => failsOn(localOf(moment)))
    expect([verdict.kind, verdict.pattern]).toEqual(['hazard', undefined])
  })

  test('for one that fails in office hours, whose next day is found all the same', () => {
    const { range, planned } = hunts[0]
    const isOpen = (date: Date) => date.getUTCDay() % 6 !== 0 && date.getUTCHours() >= 9 && date.getUTCHours() < 18
    const verdict = verdictOn(range, planned, (moment) => isOpen(localOf(moment)))
    expect([verdict.pattern, dayText(verdict.witness.moment)]).toEqual([undefined, '2026-12-21'])
  })

  test('for one that fails for some months and then passes, whose first day is found all the same', () => {
    const { range, planned } = hunts[0]
    const fails = (moment) => moment.epochMs >= Date.UTC(2027, 3, 6) && moment.epochMs < Date.UTC(2027, 9, 20)
    const verdict = verdictOn(range, planned, fails)
    expect([verdict.kind, verdict.pattern, dayText(verdict.witness.moment)]).toEqual([
      'hazard',
      undefined,
      '2027-04-06',
    ])
  })
})

test.for<[string, (moment) => boolean]>([
  ['in a zone behind UTC', (moment) => offsetOf(moment) < 0],
  ['in a zone ahead of UTC', (moment) => offsetOf(moment) > 0],
  ['in a zone other than UTC', (moment) => offsetOf(moment) !== 0],
  ['in a zone whose offset is not whole hours', (moment) => offsetOf(moment) % HOUR_MS !== 0],
  ['in Pacific/Auckland', (moment) => offsetOf(moment) > 11 * HOUR_MS],
])('the zone alone is blamed for a test that fails %s', ([pattern, fails]) => {
  expect(verdictOn(hunts[0].range, hunts[0].planned, fails)).toMatchObject({ pattern, lasts: 'always' })
})

test.for<[string, (moment) => boolean]>([
  [
    'in America/Los_Angeles, Pacific/Auckland, Asia/Kolkata and UTC',
    (moment) => Math.abs(offsetOf(moment) + 4.5 * HOUR_MS) > HOUR_MS,
  ],
  ['in America/Los_Angeles', (moment) => offsetOf(moment) < -6 * HOUR_MS],
  ['in Pacific/Auckland and Asia/Kolkata', (moment) => offsetOf(moment) > 3 * HOUR_MS],
])('no kind of zone is named for a test that passes in some of the kind, and fails %s', ([pattern, fails]) => {
  const { range, planned } = hunts[2]
  const verdict = verdictOn(range, planned, fails)
  const words = (text: string) => text.split(/,? (?:and )?/).sort()
  expect([words(verdict.pattern), verdict.lasts]).toEqual([words(pattern), 'always'])
})

test('with no other zones, no run leaves the zone of the present, whose clock changes are still tried', () => {
  const range = { ...hunts[2].range, zones: [] }
  const zones = new Set()
  const fails = (moment) => zones.add(moment.zone) && offsetOf(later(moment, 24)) !== offsetOf(moment)
  const verdict = verdictOn(range, plannedFor(range), fails, { keepsZone: true })
  expect([verdict.pattern, [...zones]]).toEqual(['in the 24 hours before the clocks change', ['America/New_York']])
})

test('a test that passes only in this month has not expired, however near the horizon is', () => {
  const { present } = hunts[0].range
  const range = { present, horizon: { ...later(present, 60 * 24), reason: 'horizon' }, zones: undefined }
  expect(verdictOn(range, plannedFor(range), (moment) => localOf(moment).getUTCMonth() !== 11)).toMatchObject({
    kind: 'hazard',
    pattern: 'in any month but December',
  })
})

test('a date written in the test shortens the search for its expiry, and a wrong one does not change it', () => {
  const { range, planned } = hunts[0]
  const day = Date.UTC(2031, 4, 17) / DAY_MS
  const [blind, hinted, misled] = [[], [day], [day - 400, day + 30]].map((days) =>
    verdictOn(range, planned, (moment) => moment.epochMs >= day * DAY_MS, { hintDays: () => days }),
  )
  expect([blind.latestDay, hinted.latestDay, misled.latestDay]).toEqual([day, day, day])
  expect(hinted.checks).toBeLessThan(blind.checks - 7)
})
