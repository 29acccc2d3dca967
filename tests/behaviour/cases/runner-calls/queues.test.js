// needs: timer-api
import { freeze, real } from '@stilltime/adapter'
import { randomFrom } from './random.js'
import { expect, test, timers } from './runner.js'

const T = Date.UTC(2020, 0, 1)
const isVitest = 'isFakeTimers' in timers
const hasImmediates = typeof setImmediate === 'function'
const TIMERS = ['Date', 'setTimeout', 'clearTimeout']

const WAYS = {
  setTimeout: (callback, delayMs) => setTimeout(callback, delayMs),
  queueMicrotask: (callback) => queueMicrotask(callback),
  nextTick: (callback) => process.nextTick(callback),
  ...(hasImmediates ? { setImmediate: (callback) => setImmediate(callback) } : {}),
}

/** In a child process Vitest refuses to fake next-ticks. */
const CONFIGS = isVitest
  ? [
      {},
      { toFake: [...TIMERS, 'queueMicrotask'] },
      { toFake: [...TIMERS, 'queueMicrotask', 'setImmediate', 'clearImmediate'] },
    ]
  : [{}, { doNotFake: ['nextTick'] }, { doNotFake: ['queueMicrotask', 'setImmediate', 'clearImmediate'] }]

const CALLS = ['advanceTimersByTime', 'advanceTimersToNextTimer', 'runOnlyPendingTimers', 'runAllTimers', 'runAllTicks']

/** Runs without a pause, so that whatever is in the trace was flushed. */
function traceOf(seed, calls, start) {
  const below = randomFrom(seed)
  const ways = Object.keys(WAYS)
  const trace = []
  let [made, isOver, immediate] = [0, false]
  const add = (depth) => {
    const [id, way, delayMs, children] = [made++, ways[below(ways.length)], below(4), depth < 2 ? below(3) : 0]
    const handle = WAYS[way](() => {
      if (isOver) return
      trace.push(`${way} ${id} ${start.showsTime ? `at ${Date.now() - T}` : ''}`)
      for (let left = children; left > 0; left--) add(depth + 1)
    }, delayMs)
    if (way === 'setImmediate') immediate = handle
  }
  start.run(CONFIGS[below(CONFIGS.length)])
  for (let step = 0; step < 16; step++) {
    const [dice, call] = [below(12), calls[below(calls.length)]]
    if (dice < 7) add(0)
    else if (dice < 8 && immediate) clearImmediate(immediate)
    else {
      timers[call](...(call === 'advanceTimersByTime' ? [below(4)] : []))
      trace.push(`${call}: ${timers.getTimerCount()} waiting`)
    }
  }
  isOver = true
  timers.useRealTimers()
  return trace
}

function underClock(body, options) {
  const time = freeze(T, options)
  try {
    return body()
  } finally {
    time.restore()
  }
}

const limit = { [isVitest ? 'loopLimit' : 'timerLimit']: 1000 }

test("the runner's calls flush what they flush with no clock, in the same order", () => {
  const start = { showsTime: true, run: (config) => timers.useFakeTimers({ now: T, ...limit, ...config }) }
  for (let seed = 1; seed <= 200; seed++) {
    const expected = traceOf(seed, CALLS, start)
    expect([seed, ...underClock(() => traceOf(seed, CALLS, start))]).toEqual([seed, ...expected])
  }
})

test('and do so for a manual clock that takes the place of useFakeTimers', () => {
  const calls = CALLS.filter((name) => name !== 'runAllTimers')
  for (let seed = 1; seed <= 30; seed++) {
    const expected = traceOf(seed, calls, { showsTime: true, run: () => timers.useFakeTimers({ now: T, ...limit }) })
    const trace = underClock(() => traceOf(seed, calls, { showsTime: true, run() {} }), { timers: 'manual' })
    expect([seed, ...trace]).toEqual([seed, ...expected])
  }
})

test('each runs once, whether it is flushed or left to itself', async () => {
  const time = freeze(T)
  timers.useFakeTimers()
  const ran = []
  const ways = Object.keys(WAYS).slice(1)
  for (const way of ways) WAYS[way](() => ran.push(`flushed ${way}`))
  timers.runAllTimers()
  for (const way of ways) WAYS[way](() => ran.push(`left ${way}`))
  await time.advance(0)
  expect(timers.getTimerCount()).toBe(0)
  timers.runAllTimers()
  expect(ran.toSorted()).toEqual(ways.flatMap((way) => [`flushed ${way}`, `left ${way}`]).toSorted())
})

test('a microtask that toFake names waits for a flush, or for the end of fake timers', async () => {
  freeze(T)
  const original = queueMicrotask
  timers.useFakeTimers({ toFake: ['queueMicrotask'] })
  const ran = []
  queueMicrotask(() => ran.push('first'))
  await real.sleep(1)
  expect(ran).toEqual([])
  timers.runAllTicks()
  queueMicrotask(() => ran.push('second'))
  timers.useRealTimers()
  expect([ran, queueMicrotask === original]).toEqual([['first'], true])
  await real.sleep(1)
  expect(ran).toEqual(['first', 'second'])
})

test('a loop of microtasks is stopped, and stays so', async () => {
  freeze(T)
  timers.useFakeTimers({ ...limit, toFake: ['queueMicrotask'] })
  const again = () => queueMicrotask(again)
  again()
  expect(() => timers.runAllTicks()).toThrow('Aborting after running 1000 timers')
  timers.useRealTimers()
  await real.sleep(1)
})

const onlyInJest = isVitest ? () => {} : test

onlyInJest("Jest's legacy timers flush only in the calls that say so", () => {
  const legacyTrace = () => {
    timers.useFakeTimers({ legacyFakeTimers: true })
    const trace = []
    const calls = ['advanceTimersByTime', 'runAllTicks', 'runOnlyPendingTimers', 'runAllTimers']
    for (const call of hasImmediates ? ['runAllImmediates', ...calls] : calls) {
      for (const way of Object.keys(WAYS)) WAYS[way](() => trace.push(way), 1)
      timers[call](1)
      trace.push(call)
    }
    timers.useRealTimers()
    timers.useFakeTimers()
    timers.useRealTimers()
    return [...trace]
  }
  expect(underClock(legacyTrace)).toEqual(legacyTrace())
})
