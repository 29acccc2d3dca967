// needs: timer-api
import { freeze, real } from '@stilltime/adapter'
import { randomFrom } from './random.js'
import { expect, test, timers } from './runner.js'

const T = Date.UTC(2020, 0, 1)
const isVitest = 'isFakeTimers' in timers
const SOURCES = ['Date', 'performance', 'setTimeout', 'clearTimeout', 'setInterval', 'clearInterval']
const hasFrames = typeof requestAnimationFrame === 'function'

function optionsFrom(below, spared, hasNow = true) {
  const faked = [...SOURCES, ...(hasFrames ? ['requestAnimationFrame'] : [])].filter((name) => !spared.includes(name))
  // With no limit of its own, it takes the one in the runner's configuration.
  const limit = below(2) ? { [isVitest ? 'loopLimit' : 'timerLimit']: 3 + below(12) } : {}
  const kept = isVitest ? { toFake: faked } : { doNotFake: [...spared, 'nextTick', 'queueMicrotask', 'setImmediate'] }
  const now = hasNow ? { now: below(2) ? T + below(1000) : new Date(T) } : {}
  return { spared, given: { ...now, ...limit, ...kept } }
}

/** What a callback does beside logging. */
function effectFrom(below, depth) {
  const kind = ['none', 'none', 'set', 'set', 'promise', 'clear', 'throw', 'date'][below(depth > 2 ? 1 : 8)]
  return { kind, slot: below(4), timer: (kind === 'set' || kind === 'promise') && timerFrom(below, depth + 1) }
}

function timerFrom(below, depth = 0) {
  const kind = ['setTimeout', 'setTimeout', 'setTimeout', 'setInterval', 'frame'][
    below(depth > 0 ? 3 : hasFrames ? 5 : 4)
  ]
  const delayMs = kind === 'setInterval' ? 5 + below(20) : [0, 1, 5, 10, 10, below(40)][below(6)]
  return { kind, delayMs, slot: below(4), effect: effectFrom(below, depth) }
}

const CALLS = [
  'advanceTimersByTime',
  'advanceTimersByTime',
  'advanceTimersByTimeAsync',
  'advanceTimersToNextTimer',
  'advanceTimersToNextTimerAsync',
  'advanceTimersToNextFrame',
  'runOnlyPendingTimers',
  'runOnlyPendingTimersAsync',
  'runAllTimers',
  'runAllTimersAsync',
  'clearAllTimers',
  'setSystemTime',
].filter((name) => name in timers)

function programFrom(seed) {
  const below = randomFrom(seed)
  const hasFractions = seed % 4 === 0
  const argumentsOf = (name) => {
    if (name.includes('ByTime')) return [below(30) + (hasFractions && below(2) ? 0.5 : 0)]
    if (name.includes('NextTimer')) return below(2) ? [] : [1 + below(3)]
    return name === 'setSystemTime' ? [T + below(100_000)] : []
  }
  let spared
  const startFrom = () => {
    spared = [[], [], [], ['Date'], ['performance'], ['setInterval', 'clearInterval']][below(6)]
    return { start: optionsFrom(below, spared) }
  }
  const stepFrom = () => {
    const dice = below(20)
    if (dice < 9) return [{ timer: timerFrom(below) }]
    if (dice < 10) return [{ clear: below(4) }]
    // Vitest 3 ignores a second call, so that one spares what the first did, and names no date.
    if (dice < 11 && below(2)) return [{ start: optionsFrom(below, spared, !isVitest) }]
    if (dice < 11) return [{ call: 'useRealTimers', args: [] }, startFrom()]
    const call = CALLS[below(CALLS.length)]
    return [{ call, args: argumentsOf(call) }]
  }
  return [startFrom(), ...Array.from({ length: 25 }, stepFrom).flat()]
}

async function traceOf(program) {
  const trace = []
  const realIntervals = []
  let [handles, made, spared] = [[], 0, []]
  // Under fake timers `performance.now()` steps back if the date is set after a fraction of a millisecond.
  const isWhole = program.every(({ args = [] }) => args.every(Number.isInteger))
  const date = () => (Math.abs(Date.now() - real.now()) < 3_600_000 ? 'real' : Date.now() - T)

  function set({ kind, delayMs, slot, effect }) {
    const id = made++
    const callback = () => {
      trace.push(`${id} fires at ${date()}, with ${timers.getTimerCount()} waiting`)
      if (effect.kind === 'set') set(effect.timer)
      if (effect.kind === 'promise') Promise.resolve().then(() => set(effect.timer))
      if (effect.kind === 'clear') clear(effect.slot)
      if (effect.kind === 'date') timers.setSystemTime(T + id * 1000)
      if (effect.kind === 'throw') throw new Error(`from ${id}`)
    }
    if (kind === 'frame') requestAnimationFrame(callback)
    else if (spared.includes(kind)) realIntervals.push(setInterval(callback, 3_600_000))
    else handles[slot] = { kind, handle: globalThis[kind](callback, delayMs) }
  }
  function clear(slot) {
    if (handles[slot]) globalThis[handles[slot].kind.replace('set', 'clear')](handles[slot].handle)
  }

  for (const step of program) {
    if (step.timer) set(step.timer)
    else if ('clear' in step) clear(step.clear)
    else if (step.start) {
      ;[handles, spared] = [[], step.start.spared]
      timers.useFakeTimers(step.start.given)
    } else {
      const beforeMs = performance.now()
      try {
        await timers[step.call](...step.args)
      } catch (error) {
        // When the limit's timer is the last, fake timers fail as they try to describe the next.
        const isLoop = /^Aborting after running \d+ timers|of (null|undefined) \(reading 'error'\)/.test(error.message)
        trace.push(isLoop ? 'too many timers' : error.message)
      }
      await new Promise(queueMicrotask)
      if (step.call === 'useRealTimers') continue
      const movesTime = isWhole && /^(advance|run)/.test(step.call) && !spared.includes('performance')
      const passedMs = movesTime ? performance.now() - beforeMs : ''
      trace.push(`${step.call}(${step.args}): ${date()}, ${timers.getTimerCount()} waiting, ${passedMs}`)
    }
  }
  timers.useRealTimers()
  for (const interval of realIntervals) clearInterval(interval)
  return trace
}

for (let first = 1; first < 150; first += 10) {
  test(`random programs give the trace of the runner's own fake timers, from seed ${first}`, async () => {
    for (let seed = first; seed < first + 10; seed++) {
      const program = programFrom(seed)
      const expected = await traceOf(program)
      const time = freeze(T)
      try {
        expect([seed, ...(await traceOf(program))]).toEqual([seed, ...expected])
      } finally {
        time.restore()
      }
      expect(expected.length).toBeGreaterThan(3)
    }
  }, 60_000)
}

test("the runner's configured limit holds with no call of useFakeTimers", () => {
  const time = freeze(T, { timers: 'manual' })
  setInterval(() => {}, 10)
  expect(() => timers.runAllTimers()).toThrow('Aborting after running 25 timers')
  time.restore()
})
