import { edgeTimes, useFrozenTime, withTime } from 'stilltime/vitest'
import { expect, test } from 'vitest'
import { naiveTomorrow, tomorrow } from '../src/tomorrow.ts'

const edges = edgeTimes({ year: 2025, zones: ['America/New_York'] })

/** The day after the local date that `when` starts with. UTC has no clock changes, so this sum is safe. */
const dayAfter = (when: string) => new Date(Date.parse(when.slice(0, 10)) + 86_400_000).toISOString().slice(0, 10)

test.each(edges)('tomorrow() is right at $name', ({ when, zone }) => {
  useFrozenTime(when, { zone })
  expect(tomorrow()).toBe(dayAfter(when))
})

test('adding 24 hours skips a short day, and never leaves a long one', () => {
  const failures = edges.filter(({ when, zone }) => withTime(when, naiveTomorrow, { zone }) !== dayAfter(when))
  expect(failures.map(({ when }) => when)).toEqual(['2025-03-08T23:30:00-05:00', '2025-11-02T00:00:00-04:00'])
})
