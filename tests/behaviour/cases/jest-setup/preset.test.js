import flavour from 'flavour'
import { describe, expect, test, timers } from './runner.js'

const { seen } = globalThis

test("the preset's environment stays, with its export conditions and its events", () => {
  expect([flavour, seen.events]).toEqual(['phone', ['test_start']])
})

test('testEnvironmentOptions.stilltime sets the defaults', ({ time }) => {
  expect([time.today(), time.zone]).toEqual(['2020-02-02', 'Asia/Tokyo'])
})

test("the preset's hooks run on the test's clock, with its fixtures", ({ time }) => {
  expect(seen.time).toBe(time)
})

test("the preset's mocks are still mocks", () => {
  expect(timers.isMockFunction(clearInterval)).toBe(true)
  clearInterval(12)
  expect(clearInterval).toHaveBeenCalledWith(12)
})

describe('asked for again', () => {
  timers.resetModules()
  require('@stilltime/jest/setup')

  test('the set-up file changes nothing', async ({ time }) => {
    await time.advance('1 day')
    expect(time.today()).toBe('2020-02-03')
  })
})
