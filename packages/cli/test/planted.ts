import { beforeAll, expect, test } from 'vitest'
import { project } from './project.ts'

const SUITE = `
const DAY_MS = 24 * 60 * 60 * 1000
describe('billing', () => {
  it('adds up', () => assert.equal(1 + 1, 2))
  it('is broken', () => assert.fail('always'))
  it.skip('is skipped', () => assert.fail('skipped'))
  it('renews next month', () => {
    const date = new Date()
    const month = date.getMonth()
    date.setMonth(month + 1)
    assert.ok(date.getMonth() === (month + 1) % 12, 'skipped a month\\nsecond line')
  })
  it('keeps the anniversary', () => {
    const date = new Date()
    date.setFullYear(date.getFullYear() + 1)
    assert.equal(date.getDate(), new Date().getDate())
  })
  it('reminds at the same hour', () => assert.equal(new Date(Date.now() + DAY_MS).getHours(), new Date().getHours()))
  it('prints the date', () => assert.equal(Number(new Date().toISOString().slice(8, 10)), new Date().getDate()))
  it('accepts the card', () => assert.ok(Date.now() < Date.parse('2027-09-17T12:00Z'), 'card expired'))
  it('wobbles', () => {
    fs.appendFileSync('runs', '.')
    assert.notEqual(fs.statSync('runs').size % 4, 3)
  })
})
`

export const HEADERS = {
  esm: `import assert from 'node:assert'; import fs from 'node:fs'`,
  cjs: `const assert = require('node:assert'); const fs = require('node:fs')`,
}

/** What a hunt must make of the same suite under every runner. */
export function huntsPlantedBugs(runner: string, file: string, header: string, script: string, command: string[]) {
  const user = project({ [file]: header + SUITE, 'package.json': JSON.stringify({ scripts: { test: script } }) })
  let result: Awaited<ReturnType<typeof user.huntJson>>
  const finding = (name: string) => result.report.findings.find((entry) => entry.name === `billing > ${name}`)
  beforeAll(async () => {
    result = await user.huntJson(['--until', '2028-04-05', '--', ...command])
  })

  test('reports each planted bug once, with its file, and no other test', () => {
    expect(result.code, result.stderr).toBe(1)
    expect(result.report).toMatchObject({ status: 'findings', judgedBy: 'tests', runners: [runner], tests: 8 })
    expect(result.report.findings.map((entry) => [entry.name, entry.file]).sort()).toEqual(
      [
        'accepts the card',
        'keeps the anniversary',
        'prints the date',
        'reminds at the same hour',
        'renews next month',
      ].map((name) => [`billing > ${name}`, file]),
    )
  })

  test('says what is special about each failing moment', () => {
    expect(finding('renews next month')).toMatchObject({
      at: expect.stringMatching(/^2027-03-31T/),
      reason: 'end of a 31-day month',
      pattern: 'on a day that the next month lacks',
    })
    expect(finding('renews next month').error).toMatch(/skipped a month$/)
    expect(finding('keeps the anniversary').summary).toMatch(/2028-02-29.*leap day/)
    expect(finding('reminds at the same hour')).toMatchObject({
      zone: 'America/Los_Angeles',
      reason: 'night before clocks go forward',
    })
    expect(finding('prints the date').pattern).toBe('when the local date is not the UTC date')
  })

  test('finds the first day on which an expiring test fails', () => {
    expect(finding('accepts the card')).toMatchObject({ kind: 'expiry', firstFailingDay: '2027-09-17' })
  })

  test('blames neither the broken test nor the flaky one', () => {
    expect(result.report.alreadyFailing.map((entry) => entry.name)).toEqual(['billing > is broken'])
    expect(result.report.flaky.map((entry) => entry.name)).toEqual(['billing > wobbles'])
  })

  test('gives a line that reproduces the failure in a shell', async () => {
    const { stdout, stderr } = await user.paste(finding('accepts the card').reproduce)
    expect(stdout + stderr).toMatch(/(?:Error.*|error: '|Message:\s+)card expired/)
  })
}
