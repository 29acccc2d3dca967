import { createClock, useFrozenTime } from 'stilltime/vitest'
import { expect, test } from 'vitest'
import { daysLeft, daysLeftAt } from '../src/trial.ts'

const endsAt = new Date('2020-01-15')

test('given the date as a value, it needs no tool at all', () => {
  expect(daysLeftAt(endsAt, new Date('2020-01-01'))).toBe(14)
})

test('given a Clock, it can watch time pass with no global touched', async () => {
  const clock = createClock('2020-01-01')
  expect(daysLeft(endsAt, clock)).toBe(14)
  await clock.advance('1 week')
  expect(daysLeft(endsAt, clock)).toBe(7)
})

test('under frozen globals, it is called just as production calls it', () => {
  useFrozenTime('2020-01-01')
  expect(daysLeft(endsAt)).toBe(14)
})
