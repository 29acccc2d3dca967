import { test as base } from 'stilltime/vitest'
import { expect, type Mock, vi } from 'vitest'
import { type LookUpCountry, Visitors } from '../src/visitors.ts'

const test = base.extend<{ lookUp: Mock<LookUpCountry>; visitors: Visitors }>({
  // biome-ignore lint/correctness/noEmptyPattern: a fixture names what it needs by destructuring, here nothing
  lookUp: ({}, use) => use(vi.fn<LookUpCountry>().mockResolvedValueOnce('FR').mockResolvedValueOnce('DE')),
  // The `time` fixture is a `Clock`.
  visitors: ({ time, lookUp }, use) => use(new Visitors(time, lookUp)),
})

test('an answer is kept for an hour', async ({ time, lookUp, visitors }) => {
  await visitors.countryOf('192.0.2.1')
  await time.advance('59 minutes')
  expect(await visitors.countryOf('192.0.2.1')).toBe('FR')
  expect(lookUp).toHaveBeenCalledOnce()
})

test('then it is looked up again', async ({ time, visitors }) => {
  await visitors.countryOf('192.0.2.1')
  await time.advance('1 hour')
  expect(await visitors.countryOf('192.0.2.1')).toBe('DE')
})
