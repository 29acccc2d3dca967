import { randomBytes } from 'node:crypto'
import { readFile, stat } from 'node:fs'
import { Readable } from 'node:stream'
import vm from 'node:vm'
import { describe, expect, test } from 'vitest'
import { frozen, jsonFrom } from '../support/clocks.ts'

const setterIn = (filename) => vm.runInThisContext('(callback) => setTimeout(callback, 60_000)', { filename })
const resolver = () => Promise.withResolvers?.().resolve ?? (() => {}).bind(null)

describe.each([0, 5, 101, 3000])('after %i timers with the same callback', (count) => {
  test.each([
    ['/app/node_modules/undici/lib/timers.js', 0],
    ['/app/node_modules/.pnpm/mocha@11.0.0/node_modules/mocha/lib/runnable.js', 0],
    ['/app/node_modules/p-retry/index.js', 1],
    ['/app/src/retry.js', 1],
    ['/app/adapter-kit/dist/index.js', 1],
    ['/app/vitest/dist/spy.js', 1],
    ['/app/undici/index.js', 1],
  ])('a timer from %s puts %i on the clock', (filename, onClock) => {
    const time = frozen()
    const callback = resolver()
    for (let index = 0; index < count; index++) clearTimeout(setTimeout(callback, 1))
    const handle = setterIn(filename)(callback)
    expect(time.pending()).toHaveLength(onClock)
    clearTimeout(handle)
  })
})

test.each([
  ['eval', () => vm.runInThisContext('eval("() => setTimeout(() => {}, 60_000)")')],
  [
    'a named eval',
    () => vm.runInThisContext('eval("() => setTimeout(() => {}, 60_000)\\n//# sourceURL=webpack://app/a.js")'),
  ],
  ['Function', () => new Function('setTimeout(() => {}, 60_000)')],
])('code from %s gets a virtual timer when Node calls it back', async (_, make) => {
  const time = frozen()
  readFile(new URL(import.meta.url), make())
  await expect.poll(() => time.pending().length, { timeout: 4000 }).toBe(1)
})

test('the site of a timer from `eval` is the line that evaluated it', () => {
  const time = frozen()
  vm.runInThisContext('\n\neval("setTimeout(() => {}, 60_000)")', { filename: '/app/src/plugin.js' })
  expect(time.pending()[0].site).toBe('/app/src/plugin.js:3')
})

describe('a timer function that is itself a callback gets the clock', () => {
  test.each([
    ['an immediate', (set) => setImmediate(set)],
    ['a next-tick', (set) => process.nextTick(set)],
    ['a microtask', (set) => queueMicrotask(set)],
    ['a file that is read', (set) => readFile(new URL(import.meta.url), set)],
    ['a look at a file', (set) => stat(new URL(import.meta.url), set)],
    ['crypto', (set) => randomBytes(8, set)],
    ['a stream', (set) => Readable.from([]).on('close', set).resume()],
    [
      'an abort signal',
      (set) => {
        const controller = new AbortController()
        controller.signal.addEventListener('abort', set)
        controller.abort()
      },
    ],
  ])('of %s', async (_, handOver) => {
    const time = frozen()
    handOver(setTimeout.bind(null, () => {}, 60_000))
    await expect.poll(() => time.pending().length, { timeout: 4000 }).toBe(1)
  })

  test('of a promise, whatever ran before it and whoever awaits it', () => {
    const counts = jsonFrom(`import { setTimeout as sleep } from 'node:timers/promises'
      import vm from 'node:vm'
      const filename = '/app/node_modules/mocha/lib/runnable.js'
      const runner = vm.runInThisContext('async (promise) => { await promise }', { filename })
      const counts = []
      for (const before of [setImmediate, process.nextTick, setTimeout, queueMicrotask]) {
        for (const awaiter of [() => {}, runner]) {
          // An immediate that is followed by another has Node run promise jobs from its own code.
          await new Promise((resolve) => [before(resolve), setImmediate(() => {})])
          const time = st.freeze(0, { timers: 'manual' })
          awaiter(Promise.resolve(5000).then(sleep))
          await time.advance(1)
          counts.push(time.pending().length)
          time.restore()
        }
      }
      console.log(JSON.stringify(counts))`)
    expect(counts).toEqual([1, 1, 1, 1, 1, 1, 1, 1])
  })
})

test('a timer has its site however many have come and gone', () => {
  const time = frozen()
  for (let index = 0; index < 1500; index++) clearTimeout(setTimeout(() => {}, 1))
  setterIn('/app/src/leak.js')(() => {})
  expect(time.pending()[0].site).toBe('/app/src/leak.js:1')
})
