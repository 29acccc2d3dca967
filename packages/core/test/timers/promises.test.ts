// The watch on real work uses an async hook. Each case has a process to itself, where no runner has a hook of its own.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { jsonFrom } from '../support/clocks.ts'

const MANY_AWAITS = 'for (let count = 0; count < 5000; count++) await count'

describe.each([0, 50_000])('after %i awaits, work begun before the first timer beats its time-out', (awaits) => {
  test.each([
    ['auto', 'race()'],
    ['manual', 'time.until(race())'],
    ['live', 'time.until(race())'],
  ])('in %s mode', (timers, wait) => {
    const winner = jsonFrom(`import { pbkdf2 } from 'node:crypto'
      const time = st.freeze(0, { timers: '${timers}', ioWait: '1m' })
      for (let count = 0; count < ${awaits}; count++) await count
      const race = () => new Promise((resolve) => {
        pbkdf2('a', 'b', 100_000, 32, 'sha256', () => resolve('work'))
        setTimeout(resolve, 60_000, 'time-out')
      })
      console.log(JSON.stringify(await ${wait}))
      time.restore()`)
    expect(winner).toBe('work')
  })
})

test('no promise job runs with the hook off, however many are waiting', () => {
  // Node checks a resource's type only while some hook is on.
  const unwatched = jsonFrom(`import { AsyncResource } from 'node:async_hooks'
    st.freeze(0)
    let unwatched = 0
    await Promise.all([0, 1, 2].map(async () => {
      for (let count = 0; count < 2000; count++) {
        await count
        try {
          new AsyncResource('')
          unwatched++
        } catch {}
      }
    }))
    console.log(unwatched)`)
  expect(unwatched).toBe(0)
})

test('after many awaits a clock leaves promises alone, and the hooks of `node:v8` are as they were', () => {
  const seen = jsonFrom(`import { promiseHooks } from 'node:v8'
    const { createHook } = promiseHooks
    const time = st.freeze(0)
    setTimeout(() => {}, 10)
    ${MANY_AWAITS}
    console.log(JSON.stringify([Reflect.ownKeys(Promise.resolve()).length, promiseHooks.createHook === createHook]))`)
  expect(seen).toEqual([0, true])
})

describe.each([
  ['before the clock', `follow(); const time = st.freeze(0); ${MANY_AWAITS}`],
  ['under the clock', `const time = st.freeze(0); follow(); ${MANY_AWAITS}`],
  ['after many awaits', `const time = st.freeze(0); ${MANY_AWAITS}; follow()`],
])('what began to follow promises %s', (_, start) => {
  test('keeps its store across awaits, also as the clock ends', () => {
    const stores = jsonFrom(`import { AsyncLocalStorage } from 'node:async_hooks'
      const storage = new AsyncLocalStorage()
      const follow = () => storage.run('first', () => {})
      ${start}
      const stores = await Promise.all(['a', 'b'].map((name) => storage.run(name, async () => {
        await 0
        const during = storage.getStore()
        time.restore()
        await st.real.sleep(1)
        return [during, storage.getStore()]
      })))
      console.log(JSON.stringify(stores))`)
    expect(stores).toEqual([
      ['a', 'a'],
      ['b', 'b'],
    ])
  })

  test.each([
    'createHook({ init: count }).enable()',
    'createHook({ promiseResolve: count }).enable()',
    'promiseHooks.onInit(count)',
  ])('is still told of them: %s', (hook) => {
    const calls = jsonFrom(`import { createHook } from 'node:async_hooks'
      import { promiseHooks } from 'node:v8'
      let calls = 0
      const count = () => void calls++
      const follow = () => ${hook}
      ${start}
      calls = 0
      new Promise((resolve) => resolve())
      console.log(JSON.stringify(calls))`)
    expect(calls).toBe(1)
  })
})

test.each(['before', 'after', 'destroy'])(
  'a hook with `%s` alone keeps its promises under a clock and after it',
  (kind) => {
    const seen = jsonFrom(`import { createHook, executionAsyncResource } from 'node:async_hooks'
    createHook({ ${kind}() {} }).enable()
    const isFollowed = () => Promise.resolve().then(() => executionAsyncResource() instanceof Promise)
    await 0
    const time = st.freeze(0)
    ${MANY_AWAITS}
    const during = await isFollowed()
    time.restore()
    await st.real.sleep(1)
    console.log(JSON.stringify([during, await isFollowed()]))`)
    expect(seen).toEqual([true, true])
  },
)

test('whatever the order of clocks, hooks and awaits, a hook that is on is told of a promise job', () => {
  const kind = fc.constantFrom('init', 'before', 'after', 'promiseResolve')
  const step = fc.oneof(
    fc.constantFrom('start()', 'stop()', 'await 0', 'await immediate()', 'await nextTick()', 'await look()'),
    fc.constantFrom('await Promise.resolve().then(start)', 'for (const { hook } of on.splice(0)) hook.disable()'),
    // The next steps then fall before, amid and after the moment at which the engine's hook sheds promises.
    fc.integer({ min: 985, max: 1005 }).map((count) => `await makePromises(${count})`),
    kind.map((name) => `enable('${name}')`),
  )
  const programs = fc.sample(fc.array(step, { minLength: 4, maxLength: 14 }), { numRuns: 300, seed: 20_200_101 })
  const { looks, missed } = jsonFrom(`import { createHook } from 'node:async_hooks'
    const clocks = [], on = [], missed = []
    let looks = 0
    const start = () => void clocks.push(st.freeze(0))
    const stop = () => clocks.pop()?.restore()
    const makePromises = (count) => void Array.from({ length: count }, () => Promise.resolve())
    const immediate = () => new Promise((resolve) => setImmediate(resolve))
    const nextTick = () => new Promise((resolve) => process.nextTick(resolve))
    const enable = (kind) => {
      const entry = { kind, calls: 0, hook: createHook({ [kind]: () => void entry.calls++ }).enable() }
      on.push(entry)
    }
    const look = async () => {
      for (const entry of on) entry.calls = 0
      await Promise.resolve().then(() => {})
      looks += on.length
      missed.push(...on.filter(({ calls }) => calls === 0).map(({ kind }) => kind))
    }
    const tidy = async () => {
      await look()
      while (clocks.length > 0) stop()
      for (const { hook } of on.splice(0)) hook.disable()
      await immediate()
    }
    ${programs.map((steps) => `${steps.join('; ')}; await tidy()`).join('\n')}
    console.log(JSON.stringify({ looks, missed }))`)
  expect(looks).toBeGreaterThan(300)
  expect(missed).toEqual([])
})
