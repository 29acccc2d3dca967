import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { expect, test } from 'vitest'
// From the source, since a thousand hunts through the command would take hours.
import { diagnose } from '../src/hunt/diagnose.ts'
import { planMoments } from '../src/hunt/plan.ts'
import { commandLine } from '../src/text.ts'

const DAY_MS = 86_400_000
const ZONES = ['UTC', 'Europe/Berlin', 'America/Santiago', 'Pacific/Kiritimati', 'Australia/Lord_Howe', '+05:30']
const ranges = fc
  .tuple(fc.integer({ min: Date.UTC(2026, 0), max: Date.UTC(2032, 0) }), fc.constantFrom(...ZONES))
  .map(([epochMs, zone]) => ({
    present: { epochMs, zone, reason: 'present' },
    horizon: { epochMs: epochMs + 3652 * DAY_MS, zone, reason: 'horizon' },
    zones: undefined,
  }))

/** Hunts one test, given as a function of the moment. */
function verdictOn(range, planned, fails) {
  const seen = new Map()
  const run = (moment, isPlanned) => {
    const key = `${moment.epochMs} ${moment.zone}`
    const entry = seen.get(key) ?? { moment, isPlanned, runs: 0, passes: 0, errors: [] }
    seen.set(key, entry)
    entry.runs++
    if (fails(moment)) entry.errors.push('failed')
    else entry.passes++
  }
  for (const moment of [range.present, ...planned]) run(moment, true)
  for (let checks = 0; checks < 30; checks++) {
    const [present, ...elsewhere] = seen.values()
    const verdict = diagnose(present, elsewhere, { horizon: range.horizon, leadMs: 60_000 })
    if (!verdict?.needs) return verdict
    run(verdict.needs, false)
  }
  throw new Error('No verdict after 30 checks')
}

test('a default hunt takes at most 22 runs from any present, with a 31st, a leap day and a change of the clocks', () => {
  const property = fc.property(ranges, (range) => {
    const moments = planMoments(range)
    expect(moments.length + 1).toBeLessThanOrEqual(22)
    expect(moments.filter((moment) => moment.epochMs <= range.present.epochMs)).toEqual([])
    const reasons = moments.map((moment) => moment.reason).join()
    for (const hazard of ['31-day month', 'leap day', 'clocks go forward', 'clocks go back', 'behind UTC']) {
      expect(reasons).toContain(hazard)
    }
  })
  fc.assert(property, { seed: 1, numRuns: 40 })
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

test('a shell reads a quoted line back as the same words', () => {
  const unit = fc.constantFrom(...'a-%\\\'"$`!*~#= \n\t\r\x1b\x9bé😀\u202e')
  const words = fc.sample(fc.string({ unit }), { seed: 1, numRuns: 300 })
  const printed = execFileSync('sh', ['-c', commandLine(['printf', '%s\\0', ...words])])
  expect(String(printed).split('\0').slice(0, -1)).toEqual(words)
})
