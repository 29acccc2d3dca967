import { freeze } from '@stilltime/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const slot = fc.nat(11)
const inner = fc.oneof(
  fc.record({ op: fc.constantFrom('clear', 'refresh'), slot }),
  fc.record({ op: fc.constant('timeout'), slot, ms: fc.nat(20) }),
)
const step = fc.oneof(
  inner,
  fc.record({ op: fc.constantFrom('timeout', 'interval'), slot, ms: fc.nat(40), onFire: fc.option(inner) }),
  fc.record({ op: fc.constantFrom('advance', 'advanceSync', 'skip'), ms: fc.nat(40) }),
)

/** Runs one step on anything with the timer functions. Firings go to `log`. */
function perform(world, { op, slot, ms, onFire }) {
  const { handles, log } = world
  if (op === 'clear') return world.clear(handles[slot])
  if (op === 'refresh') return handles[slot]?.refresh()
  const id = world.made++
  handles[slot] = world[op](() => {
    log.push(`${id}@${world.now()}`)
    if (onFire) perform(world, onFire)
  }, ms)
}

/** The rules of the manual, on a plain list. */
function model() {
  let [nowMs, order, moving, waiting] = [0, 0, false, []]
  const remove = (timer) => {
    waiting = waiting.filter((other) => other !== timer)
  }
  const arm = (timer) => {
    remove(timer)
    if (timer.cleared) return timer
    waiting.push(Object.assign(timer, { dueMs: nowMs + (timer.ms || Number(moving || timer.repeats)), order: order++ }))
    return timer
  }
  const set = (repeats) => (callback, ms) => {
    const timer = { callback, ms, repeats, refresh: () => arm(timer) }
    return arm(timer)
  }
  const advance = (ms) => {
    const endMs = nowMs + ms
    moving = true
    for (;;) {
      const [timer] = waiting.sort((a, b) => a.dueMs - b.dueMs || a.order - b.order)
      if (!timer || timer.dueMs > endMs) break
      remove(timer)
      nowMs = Math.max(nowMs, timer.dueMs)
      timer.callback()
      if (timer.repeats && !waiting.includes(timer)) arm(timer)
    }
    ;[nowMs, moving] = [endMs, false]
  }
  return {
    timeout: set(false),
    interval: set(true),
    clear: (timer) => timer && remove(Object.assign(timer, { cleared: true })),
    now: () => nowMs,
    advance,
    advanceSync: advance,
    skip(ms) {
      nowMs += ms
      advance(0)
    },
    pending: () => waiting.map(({ dueMs }) => ({ dueIn: dueMs - nowMs })).sort((a, b) => a.dueIn - b.dueIn),
  }
}

const globals = () => ({ timeout: setTimeout, interval: setInterval, clear: clearTimeout, now: Date.now })
const worldOf = (api) => ({ ...api, handles: [], log: [], made: 0 })

async function run(api, program) {
  const world = worldOf(api)
  for (const action of program) {
    if ('slot' in action) perform(world, action)
    else await api[action.op](action.ms)
  }
  return { log: world.log, now: api.now(), pending: api.pending().map(({ dueIn }) => dueIn) }
}

test.each(['manual', 'live'])('random programs match a simple model in %s mode', { timeout: 60_000 }, (timers) =>
  fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 60, size: 'max' }), async (program) => {
      using time = freeze(0, { timers, pending: 'drop' })
      expect(await run({ ...time, ...globals() }, program)).toEqual(await run(model(), program))
    }),
    { seed: 20200101, numRuns: 200 },
  ),
)

test('the queue keeps its order through mass clearing', () => {
  const timerList = fc.array(fc.tuple(fc.nat(50), fc.nat(9)), { minLength: 200, maxLength: 600 })
  fc.assert(
    fc.property(timerList, (timers) => {
      using time = freeze(0, { timers: 'manual' })
      const fired = []
      const handles = timers.map(([ms], index) => setTimeout(() => fired.push(index), ms))
      for (const [index, [, keep]] of timers.entries()) if (keep > 1) clearTimeout(handles[index])
      time.advanceSync(50)
      const kept = [...timers.keys()].filter((index) => timers[index][1] <= 1)
      expect(fired).toEqual(kept.sort((a, b) => timers[a][0] - timers[b][0]))
    }),
    { seed: 20200101, numRuns: 30 },
  )
})

// Real Node promises an order only among timers of one delay, and for the queues that run between them.
// It picks the next timer before running those queues, and so misses a refresh made from them: that is left out.
test('timers, promises, next-ticks, clearing and refreshing interleave as in real Node', async () => {
  const job = fc.array(fc.constantFrom('promise', 'tick', 'clearNext', 'refreshNext'), { maxLength: 4 })
  const play = (jobs) =>
    new Promise((resolve) => {
      const log = []
      const follow = (index, [first, ...rest]) => {
        log.push(`${index}:${first}`)
        if (first === 'clearNext') clearTimeout(handles[index + 1])
        if (first === 'refreshNext' && rest.length === jobs[index].length - 1) handles[index + 1]?.refresh()
        if (first === 'promise') Promise.resolve().then(() => follow(index, rest))
        if (first === 'tick') process.nextTick(follow, index, rest)
      }
      const handles = jobs.map((steps, index) => setTimeout(follow, 2, index, steps))
      const finish = (rounds) => (rounds > 0 ? setTimeout(finish, 2, rounds - 1) : resolve(log))
      finish(jobs.length + 2)
    })
  const programs = fc.sample(fc.array(job, { minLength: 2, maxLength: 6 }), { seed: 20200101, numRuns: 30 })
  for (const jobs of programs) {
    const expected = await play(jobs)
    using time = freeze(0, { timers: 'manual' })
    expect(await time.until(play(jobs))).toEqual(expected)
  }
}, 60_000)
