import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { planMoments } from '../src/hunt/plan.ts'
import { commandLine } from '../src/text.ts'
import { posixTest } from './project.ts'
import { DAY_MS, HOUR_MS, localOf, rangeFrom, verdictOn } from './simulation.ts'

const ZONES = ['UTC', 'Europe/Berlin', 'America/Santiago', 'Pacific/Kiritimati', 'Australia/Lord_Howe', '+05:30']
const ranges = fc
  .tuple(fc.noBias(fc.integer({ min: Date.UTC(2026, 0), max: Date.UTC(2032, 0) })), fc.constantFrom(...ZONES))
  .map(([epochMs, zone]) => rangeFrom(epochMs, zone))

test('a default hunt takes about 25 runs from any present, with a 31st, a leap day and a change of the clocks', () => {
  const property = fc.property(ranges, (range) => {
    const moments = planMoments(range)
    expect(moments.length + 1).toBeLessThanOrEqual(27)
    expect(moments.filter((moment) => moment.epochMs <= range.present.epochMs)).toEqual([])
    const reasons = moments.map((moment) => moment.reason).join()
    for (const hazard of ['31-day month', 'leap day', 'clocks go forward', 'clocks go back', 'behind UTC']) {
      expect(reasons).toContain(hazard)
    }
  })
  fc.assert(property, { seed: 1, numRuns: 60 })
})

test('the moments hold every weekday, month, start of a month, part of the day and awkward date, from any present', () => {
  const property = fc.property(ranges, (range) => {
    const moments = planMoments(range).slice(0, -1)
    const [anywhere, atHome] = [moments, moments.filter(({ zone }) => zone === range.present.zone)].map(
      (list) => (field: (date: Date) => number) => new Set(list.map((moment) => field(localOf(moment)))),
    )
    expect(anywhere((date) => date.getUTCMonth()).size).toBe(12)
    expect(anywhere((date) => new Date(date.setUTCDate(1)).getUTCDay()).size).toBe(7)
    expect(atHome((date) => date.getUTCDay()).size).toBe(7)
    expect(atHome((date) => Math.floor(date.getUTCHours() / 3)).size).toBeGreaterThanOrEqual(6)
    expect(atHome((date) => Math.floor(date.getUTCHours() / 6)).size).toBe(4)
    expect([...atHome((date) => date.getUTCDate())]).toEqual(expect.arrayContaining([1, 11, 12, 13, 29, 30, 31]))

    const fallBack = (moment, fromHours: number, toHours: number) => {
      const [from, to] = [fromHours, toHours].map((hours) =>
        localOf({ ...moment, epochMs: moment.epochMs + hours * HOUR_MS }),
      )
      return +to - +from < (toHours - fromHours) * HOUR_MS
    }
    for (const [from, to] of [
      [-1, 0],
      [0, 0.5],
      [0.5, 2],
      [25, 168],
    ]) {
      expect(moments.some((moment) => fallBack(moment, from, to))).toBe(true)
    }
  })
  fc.assert(property, { seed: 2, numRuns: 60 })
})

test('an expiry is given the local date on which it falls', () => {
  const property = fc.property(ranges, fc.integer({ min: 1, max: 3650 * 24 }), (range, hoursAhead) => {
    const expiryMs = (Math.ceil(range.present.epochMs / 3_600_000) + hoursAhead) * 3_600_000
    const { zone } = range.present
    const localMs = zone === '+05:30' ? expiryMs + 19_800_000 : expiryMs
    const date = new Date(localMs).toLocaleDateString('en-CA', { timeZone: zone === '+05:30' ? 'UTC' : zone })
    const day = Date.parse(date) / DAY_MS
    const verdict = verdictOn(range, planMoments(range), (moment) => moment.epochMs >= expiryMs)
    expect(verdict).toMatchObject({ kind: 'expiry', earliestDay: day, latestDay: day })
  })
  fc.assert(property, { seed: 1, numRuns: 60 })
})

test.for([0.05, 0.2, 0.5, 0.8])(
  'a test that fails at random, at a rate of %d, is blamed under 1 time in 100',
  (rate) => {
    const [range] = fc.sample(ranges, { seed: 1, numRuns: 1 })
    const planned = planMoments(range)
    const draws = fc.sample(fc.noBias(fc.nat(999)), { seed: 1, numRuns: 50_000 })
    const verdicts = Array.from({ length: 1000 }, () => verdictOn(range, planned, () => draws.pop() < rate * 1000))
    const blamed = verdicts.filter((verdict) => verdict?.kind === 'hazard' || verdict?.kind === 'expiry')
    expect(verdicts.filter((verdict) => verdict?.kind === 'flaky').length).toBeGreaterThan(500)
    expect(blamed.length).toBeLessThan(10)
  },
)

posixTest('a shell reads a quoted line back as the same words', () => {
  const unit = fc.constantFrom(...'a-%\\\'"$`!*~#= \n\t\r\x1b\x9bé😀\u202e')
  const words = fc.sample(fc.string({ unit }), { seed: 1, numRuns: 300 })
  const printed = execFileSync('sh', ['-c', commandLine(['printf', '%s\\0', ...words])])
  expect(String(printed).split('\0').slice(0, -1)).toEqual(words)
})
