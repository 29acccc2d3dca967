import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { runInThisContext } from 'node:vm'
import { systemClock } from '@stilltime/clock'
import { freeze, withTime } from '@stilltime/core'
import { expect, test } from 'vitest'
import { frozen, T, T_MS, thrownBy, withCode } from '../support/clocks.ts'

const lodash = createRequire(import.meta.url)('lodash')
const strict = { in: ['src/**'] }

/** A function that the project has in `file`. */
const inFile = (file, source) => runInThisContext(source, { filename: resolve(file) })

function failureOf(work, option = strict) {
  const time = freeze(T, { strict: option })
  work()
  try {
    time.restore()
  } catch (error) {
    return error
  }
}

test('a read inside `try` gets the time, and fails the clock at its end', () => {
  const read = inFile('src/a.js', '() => {\ntry { return Date.now() } catch {} }')
  const error = failureOf(() => expect([read(), read()]).toEqual([T_MS, T_MS]))
  expect(error).toMatchObject(withCode('STRICT_READ'))
  expect(error.message).toContain('Date.now, from src/a.js:2 (2 times)')
  expect(Date.now()).toBeGreaterThan(T_MS)
})

test('a read through a library names both', () => {
  const error = failureOf(() => inFile('src/a.js', '(lodash) => lodash.now()')(lodash))
  expect(error.message).toMatch(/Date\.now, from src\/a\.js:1, through .*lodash\.js:\d+/)
})

test('so does one that is deep in a library, or in a linked package', () => {
  const deep = inFile('node_modules/deep/index.js', '(function f(n) { return n ? +f(n - 1) : new Date() })')
  const linked = inFile('../dates/index.js', '() => new Date()')
  const call = inFile('src/a.js', '(f) => f(60)')
  expect(failureOf(() => call(deep)).message).toContain('new Date, from src/a.js:1')
  expect(failureOf(() => call(linked)).message).toContain('new Date, from src/a.js:1')
})

test('and one that a library makes after an `await`', async () => {
  const later = inFile('node_modules/later/index.js', 'async () => { await null; return Date.now() }')
  const call = inFile('src/a.js', 'async (f) => { await f() }')
  await expect(withTime(T, () => call(later), { strict })).rejects.toMatchObject(withCode('STRICT_READ'))
})

test('other code, an injected clock and a fake from the test read the frozen time freely', () => {
  const time = frozen({ strict })
  const ask = inFile('src/a.js', '(clock) => +clock.now()')
  const others = [
    Date.now,
    lodash.now,
    inFile('scripts/a.js', '() => Date.now()'),
    inFile('node_modules/x/src/a.js', '() => Date.now()'),
  ]
  expect([ask(time), ask(systemClock), ask({ now: () => Date.now() }), ...others.map((read) => read())]).toEqual(
    Array(7).fill(T_MS),
  )
  time.restore()
})

test.each([
  ['src', true],
  ['./src/', true],
  [' src\\** ', true],
  [resolve('src'), true],
  ['src/**/*.{ts,js}', true],
  [/^src\//, true],
  [['src/**', '!src/clock.js'], true],
  [['src/**', '!src/billing'], false],
  ['src/*.js', false],
  ['lib/**', false],
  // A folder that the whole project is in.
  ['packages/**', false],
])('%s covers src/billing/a.js: %s', (patterns, isCovered) => {
  const error = failureOf(inFile('src/billing/a.js', '() => Date.now()'), { in: patterns })
  expect(error?.code).toBe(isCovered ? 'STRICT_READ' : undefined)
})

test.each([{}, { in: [] }, { in: ['!a'] }, { in: [1] }, { in: 'src', out: 'a' }, ['src'], 'src', null])(
  'refuses %j',
  (value) => {
    expect(thrownBy(() => freeze(T, { strict: value }))).toMatchObject({
      code: 'INVALID_OPTION',
      message: expect.stringContaining("{ in: ['src/**'] }"),
    })
  },
)

test('the advice of `strict: true` keeps the file on the clock', () => {
  frozen({ strict: true })
  const { message } = thrownBy(() => Date.now())
  expect(message).toContain("strict: { in: ['src/**'] }")
  expect(message).not.toContain('ignore')
})
