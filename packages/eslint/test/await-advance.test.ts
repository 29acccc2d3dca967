import { describe, expect, test } from 'vitest'
import { fixed, lint } from './lint.ts'

const RULE = 'await-advance'
const IMPORT = 'import { useFrozenTime, withTime, createClock as make } from "stilltime/vitest"\n'

/** What stands in «» is missing from the input, and the fix adds it. */
function expectFix(marked, file) {
  expect(fixed(RULE, marked.replace(/«.*?»/g, ''), file)).toBe(marked.replace(/[«»]/g, ''))
}

describe.each(['a.js', 'a.ts'])('in %s', (file) => {
  test.each(['advance', 'advanceTo', 'advanceUntil', 'skip', 'next', 'runAll', 'until'])('awaits %s', (method) => {
    expectFix(`test("a", async ({ time }) => { «await »time.${method}(x) })`, file)
  })

  test.each([
    `it("a", «async »({ time }) => { ${'«await »time.advance(1);'.repeat(15)} })`,
    'it.only.each(rows)("a", «async »function (row, { time: clock }) { «await »clock.next() })',
    'test("a", «async »(t) => { «await »t.time.advance(1); t.test("b", «async »(u) => { «await »u.time.skip(1) }) })',
    'beforeEach(«async »(context) => { const { time } = context; «await »time?.advance(1) })',
    'base.extend({ a: async ({ time }, use) => { «await »time.advance(1) } })',
    `${IMPORT}const clock = useFrozenTime(); it("a", «async »() => { if (x) «await »clock.runAll() })`,
    `${IMPORT}let c; beforeEach(() => { c = useFrozenTime() }); it("a", «async »() => { x && «await »c.advance(1) })`,
    `${IMPORT}const { advance } = make(); «await »advance(1)`,
    `${IMPORT}withTime("2020", async (t) => { «await »t.advance(1) })`,
    'const st = require("@stilltime/core"); async function f() { «await »st.freeze().advance(1) }',
  ])('fixes %s', (marked) => expectFix(marked, file))

  test.each([
    'test("a", async ({ time }) => { await time.advance(1); time.advanceSync(1); time.set(0); return time.next() })',
    'test("a", ({ time }) => time.advance(1))',
    'test("a", async ({ time }) => { const p = time.until(w); await Promise.all([p, time.advance(1)]) })',
    'test("a", ({ time }) => { void time.advance(1) })',
    'test("a", ({ time }) => { { const time = iterator(); time.next() } })',
    'test("a", (t) => { t.skip(); t.other.next() })',
    'rows.forEach(({ time }) => { time.next() })',
    'import { freeze } from "immer"; freeze(x).next()',
  ])('passes %s', (code) => {
    expect(lint(RULE, code, file)).toEqual([])
  })

  test.each([
    'it("a", (done) => { time.advance(1); setTimeout(done) })',
    'it("a", async () => { steps.forEach((step) => time.advance(step)) })',
    'it("a", async () => { steps.forEach(async (step) => { time.advance(step) }) })',
    'test.describe("a", () => { time.advance(1) })',
    'class A { constructor() { time.advance(1) } }',
    'function helper() { time.advance(1) }',
  ])('reports, and does not change, %s', (body) => {
    const code = `${IMPORT}const time = useFrozenTime(); ${body}`
    expect(lint(RULE, code, file)).toHaveLength(1)
    expect(fixed(RULE, code, file)).toBe(code)
  })
})

test('suggests making a typed helper async', () => {
  const code = 'import type { Time } from "stilltime"; function wait(t: Time): void { t.advance(1) }'
  const { range, text } = lint(RULE, code, 'a.ts')[0].suggestions[0].fix
  expect(code.slice(0, range[0]) + text + code.slice(range[1])).toContain(
    'async function wait(t: Time): Promise<void> { await t.advance(1) }',
  )
})
