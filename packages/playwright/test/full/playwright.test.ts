import { createRequire } from 'node:module'
import { beforeAll, describe, expect, test } from 'vitest'
import { runCases } from '../project.ts'

function expectAllPassed({ code, output, tests }, count) {
  expect(code, output).toBe(0)
  expect(tests.map(({ status }) => status)).toEqual(Array(count).fill('passed'))
  expect(output).not.toContain('keeps the real time')
}

test.each(['newest', 'oldest'])('the %s Playwright passes the main cases with two workers', async (toolchain) => {
  const secret = 'a-secret-of-this-run'
  const result = await runCases(toolchain, 'main', { env: { STILLTIME_SECRET: toolchain === 'newest' ? '' : secret } })
  expectAllPassed(result, 78)
  expect(new Set(result.tests.map(({ parallelIndex }) => parallelIndex)).size).toBe(2)
  for (const { startTime } of result.tests) expect(Math.abs(Date.parse(startTime) - Date.now())).toBeLessThan(900_000)
  expect(result.report).not.toContain(secret)
})

test.each(['newest', 'oldest'])('in the %s, cookies and web workers follow when asked to', async (toolchain) => {
  expectAllPassed(await runCases(toolchain, 'options'), 11)
})

test('a page of Next.js hydrates with no mismatch', async () => {
  expectAllPassed(await runCases('newest', 'next'), 3)
})

test('a Playwright that is too old is refused', async () => {
  const { code, output } = await runCases('too-old', 'failing')
  expect(code).toBe(1)
  expect(output).toContain('needs @playwright/test 1.53 or later, and found 1.52.0')
})

describe('the report of a test that', () => {
  let tests
  beforeAll(async () => {
    ;({ tests } = await runCases('newest', 'failing'))
  })

  test.each([
    [
      'waits for a timer of the page',
      /frozen at 2020-01-01T00:00:00Z[\s\S]*waiting in the pages:\s+setTimeout, due in 5000 ms/,
    ],
    ['times out', /timeout of 1000ms[\s\S]*One timer never fired:\s+setTimeout, due in 7s, from failing.spec.js:13/],
    ['clicks what has yet to slide in', /waiting in the pages:\s+animation, due in 200 ms, from in\n/],
    ['advances for too long', /stopped in the pages.*\s+setInterval every 1s.*\s+.*`await time\.skip\(\.\.\.\)`/],
    ['advances for too long, a step at a time', /^(?![\s\S]*time\.advance\(\.)[\s\S]*setInterval.*\s+.*time\.skip/],
    ['waits for a page for ever', /^(?![\s\S]*real\.sleep)[\s\S]*Time was frozen/],
    ['leaves a timer', /One timer was still waiting/],
    ["declares a clock for Playwright's own test", /only with the `test` of '@stilltime\/playwright'/],
    ["starts a clock in Playwright's own test", /only with the `test` of '@stilltime\/playwright'/],
  ])('%s says what to do', (title, message) => {
    expect(tests.find((found) => found.title === title).errors).toMatch(message)
  })
})

describe('other set-ups', () => {
  const TURBO = createRequire(import.meta.url).resolve('turbo/bin/turbo')
  const runSetup = (SETUP) => runCases('newest', 'setups', { env: { SETUP, TURBO } })

  test.each(['middleware', 'reused context', 'defaults', 'added afterwards', 'turborepo'])(
    '%s works',
    async (setup) => {
      expectAllPassed(await runSetup(setup), 2)
    },
  )

  test("with server: 'shared', a server's jobs follow the tests of two workers in turn", async () => {
    expectAllPassed(await runSetup('shared'), 3)
  })

  test('a browser of another process works', async () => {
    expectAllPassed(await runSetup('remote'), 2)
  })

  test('a missing line of configuration is shown', async () => {
    const { code, output } = await runSetup('unconfigured')
    expect(code).toBe(1)
    expect(output).toContain('export default withStilltime({ … })')
  })

  test.each([
    ['out of reach', true],
    ['added afterwards, out of reach', true],
    ['pages alone', false],
  ])('with a server %s, only the page follows; warned: %s', async (setup, warned) => {
    const { tests, output } = await runSetup(setup)
    expect(tests.map(({ status }) => status)).toEqual(['passed', 'failed'])
    expect(/the webServer at http:\S+ keeps the real time/.test(output)).toBe(warned)
  })
})
