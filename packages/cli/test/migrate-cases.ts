// Test files with the edits that `migrate` should make. Each passes under its real runner, before and after them.
import type { Runner } from '../src/project/project.ts'

const MANUAL = "{ timers: 'manual' }"
const REAL = "{ timers: 'real' }"

export const CASES: Record<Exclude<Runner, 'playwright'>, Record<string, string>> = {
  vitest: {
    'hooks.test.ts': `import { afterEach, beforeEach, expect, test, vi } from 'vitest'
«import { useFrozenTime } from 'stilltime/vitest'
»
beforeEach(() => {
  «vi.useFakeTimers()→useFrozenTime(undefined, ${MANUAL})»
  vi.setSystemTime(new Date(2020, 0, 1))
})
afterEach(() => {
  vi.useRealTimers()
})
test('fires', async () => {
  const spy = vi.fn()
  setTimeout(spy, 50)
  await vi.runOnlyPendingTimersAsync()
  expect([spy.mock.calls.length, new Date().getHours(), new Date().getMilliseconds()]).toEqual([1, 0, 50])
})
`,
    'date-alone.test.ts': `import { expect, test, vi as v } from "vitest";
«import { useFrozenTime } from "stilltime/vitest";
»
const text = "2020-06-01T12:00";
test("timers stay real, and text is local", async () => {
\t«v.setSystemTime(text)→const time = useFrozenTime(new Date(text), { timers: "real" })»;
\tawait new Promise((resolve) => setTimeout(resolve, 1));
\texpect([new Date().getHours(), new Date().getTimezoneOffset(), v.isMockFunction(1)]).toEqual([12, -540, false]);
\t«v.useRealTimers()→time.restore()»;
\texpect(new Date().getFullYear()).toBeGreaterThan(2020);
});
`,
    'loop.test.ts': `import { afterEach, expect, test«, vi→» } from 'vitest'
«import { type Time, useFrozenTime } from 'stilltime/vitest'

let time: Time
»
afterEach(() => {
  «vi.useRealTimers()→time.restore()»
  expect(Date.now()).toBeGreaterThan(2)
})
test('has one fake date', () => {
  for (const at of [1, 2]) {
«    time?.restore()
»    «vi.setSystemTime(at)→time = useFrozenTime(new Date(at), ${REAL})»
    expect(Date.now()).toBe(at)
  }
})
`,
    'options.test.ts': `import { beforeEach, expect, test, vi } from 'vitest'
«import { useFrozenTime } from 'stilltime/vitest'
»
beforeEach(() => {
«  useFrozenTime()
»  vi.useFakeTimers({ now: 5, toFake: ['Date'] })
})
test('keeps them', async () => {
  await new Promise((resolve) => setTimeout(resolve, 1))
  expect(Date.now()).toBe(5)
})
`,
    'shadowed.test.ts': `import { expect, test } from 'vitest'

const vi = { useFakeTimers: () => 1 }
test('is not the runner', () => expect(vi.useFakeTimers()).toBe(1))
`,
    'fake-timers.test.ts': `«import FakeTimers, { type InstalledClock } from '@sinonjs/fake-timers'
→»import { afterEach, beforeEach, expect, test } from 'vitest'
«import { type Time, useFrozenTime } from 'stilltime/vitest'
»
let clock: «InstalledClock→Time»
beforeEach(() => {
  clock = «FakeTimers.install({ now: 1000, toFake: ['Date', 'setTimeout'] })→useFrozenTime(1000, ${MANUAL})»
})
afterEach(() => clock.«uninstall→restore»())
test('ticks', async () => {
  let at = 0
  setTimeout(() => (at = Date.now()), 90_000)
  expect(«clock.countTimers()→clock.pending().length»).toBe(1)
  await clock.«tickAsync('01:30')→advance(90000)»
  expect([at, clock.«now→now().getTime()»]).toEqual([91_000, 91_000])
})
`,
  },
  jest: {
    'top.test.js': `/** @jest-environment node */
«const { freeze } = require('stilltime/jest')

»«jest.useFakeTimers()→freeze(undefined, ${MANUAL})»
const spy = jest.fn()
setTimeout(spy, 100)

test('one', () => void jest.advanceTimersByTime(60))
test('goes on from the last', () => {
  jest.advanceTimersByTime(40)
  expect(spy).toHaveBeenCalled()
})
`,
    'twice.test.js': `«const { freeze, useFrozenTime } = require('stilltime/jest')

let time

»«jest.useFakeTimers()→time = freeze(undefined, ${MANUAL})»
describe('fake', () => {
  beforeEach(() => {
«    time?.restore()
»    «jest.useFakeTimers()→time = useFrozenTime(undefined, ${MANUAL})»
  })
  afterEach(() => {
    «jest.useRealTimers()→time.restore()»
  })
  test.each([1, 2])('%i', () => void jest.advanceTimersByTime(60))
  test('once more', () => void jest.runAllTimers())
})
test('real again', () => new Promise((resolve) => setTimeout(resolve, 1)))
`,
    'ticks.test.js': `«const { useFrozenTime } = require('stilltime/jest')

»test('flushes next-ticks and immediates', () => {
  «jest.useFakeTimers()→useFrozenTime(undefined, ${MANUAL})»
  const spy = jest.fn()
  process.nextTick(spy)
  setImmediate(spy)
  jest.runAllTimers()
  expect(spy).toHaveBeenCalledTimes(2)
})
`,
    'chained.test.js': `const { jest: own } = require('@jest/globals');
«const { useFrozenTime } = require('stilltime/jest');
»
test('a chain', () => {
«  useFrozenTime();
»  own.useFakeTimers().setSystemTime(7);
  expect(Date.now()).toBe(7);
});
`,
    'mockdate.test.js': `«const MockDate = require('mockdate')→const { useFrozenTime } = require('stilltime/jest')»

«let time

»beforeEach(() => «MockDate.set('1/2/2020')→{ time = useFrozenTime(new Date('1/2/2020'), ${REAL}) }»)
«afterEach(MockDate.reset)
→»
test('is read as Date reads it', () => {
  expect([new Date().getMonth(), new Date().getHours()]).toEqual([0, 0])
  «MockDate.set(9)→time.set(9)»
  expect(Date.now()).toBe(9)
})
`,
  },
  mocha: {
    'sinon.test.js': `var assert = require('assert');
«var sinon = require('sinon');→var { useFrozenTime } = require('stilltime/mocha');»

describe('a clock on this', function () {
  beforeEach(function () {
    this.clock = «sinon.useFakeTimers()→useFrozenTime(0, ${MANUAL})»;
  });
  afterEach(function () {
    this.clock.restore();
  });
  it('starts at 0, in the zone of the machine', function () {
    var calls = [];
    setTimeout(function () { calls.push(Date.now()); }, 10);
    setTimeout(function () { calls.push(Date.now()); }, 30);
    «this.clock.next()→this.clock.advanceSync(this.clock.pending()[0]?.dueIn ?? 0)»;
    this.clock.«tick→advanceSync»(20);
    assert.deepEqual([calls, new Date().getHours()], [[10, 30], 9]);
  });
});
`,
    'sandbox.test.mjs': `import assert from 'node:assert'
import { createSandbox } from 'sinon'
«import { useFrozenTime } from 'stilltime/mocha'
»
describe('a sandbox', () => {
  const sandbox = createSandbox()
  afterEach(() => sandbox.restore())
  it('has a clock', () => {
    «sandbox.useFakeTimers(new Date(5))→const time = useFrozenTime(new Date(5), ${MANUAL})»
    «sandbox.clock.tick→time.advanceSync»(1)
    assert.equal(Date.now(), 6)
«    time.restore()
»    sandbox.restore()
    assert.ok(Date.now() > 6)
  })
})
`,
    'helper.test.mjs': `import assert from 'node:assert'
import sinon from 'sinon'
«import { useFrozenTime } from 'stilltime/mocha'
»
const at = (now) => «sinon.useFakeTimers({ now })→useFrozenTime(now ?? 0, ${MANUAL})»
describe('a helper', () => {
  afterEach(() => sinon.restore())
  it('starts at 0 without a time', () => {
    at().«tick→advanceSync»(3)
    assert.equal(Date.now(), 3)
  })
})
`,
    'timekeeper.test.mjs': `import assert from 'node:assert'
«import tk from 'timekeeper'→import { useFrozenTime, useRunningTime, withTime } from 'stilltime/mocha'»

describe('timekeeper', () => {
«  afterEach(() => tk.reset())
→»  it('freezes', () => {
    «tk.freeze(new Date(5))→useFrozenTime(new Date(5), ${REAL})»
    assert.equal(Date.now(), 5)
  })
  it('travels', async () => {
    «tk.travel(5)→useRunningTime(5, ${REAL})»
    await new Promise((resolve) => setTimeout(resolve, 5))
    assert.ok(Date.now() > 5 && Date.now() < 1e9)
  })
  it('freezes for a call', () => assert.equal(«tk.withFreeze→withTime»(5, () => Date.now()«, ${REAL}»), 5))
})
`,
  },
  'node-test': {
    'context.test.mjs': `import assert from 'node:assert'
import { test«, useFrozenTime» } from '«node:test→stilltime/node-test»'

test('starts at 0', (t) => {
  «t.mock.timers.enable({ apis: ['setTimeout', 'Date'] })→const time = useFrozenTime(0, ${MANUAL})»
  const spy = t.mock.fn()
  setTimeout(spy, 50)
  «t.mock.timers.tick→time.advanceSync»(50)
  assert.deepEqual([spy.mock.callCount(), Date.now()], [1, 50])
«  t.mock.timers.reset()
→»})
`,
    'rest.test.mjs': `import assert from 'node:assert'
import { «run, test→test, useFrozenTime» } from '«node:test→stilltime/node-test»'
«import { run } from 'node:test'
»
test('the date alone', async ({ mock }) => {
  «mock.timers.enable({ apis: ['Date'], now: new Date(5) })→const time = useFrozenTime(new Date(5), ${REAL})»
  «mock.timers.tick→time.advanceSync»(5)
  await new Promise((resolve) => setTimeout(resolve, 1))
  assert.deepEqual([Date.now(), typeof run], [10, 'function'])
})
`,
    'alias.test.cjs': `const assert = require('node:assert')
const { «mock, test→test, useFrozenTime» } = require('«node:test→stilltime/node-test»')

test('an alias', () => {
«  const clock = mock.timers
→»  «clock.enable({ now: 5 })→const time = useFrozenTime(5, ${MANUAL})»
  «clock.setTime→time.set»(8)
  assert.equal(Date.now(), 8)
  «clock.reset→time.restore»()
  assert.ok(Date.now() > 8)
})
`,
  },
}
