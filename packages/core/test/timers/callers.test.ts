import { readFile } from 'node:fs'
import vm from 'node:vm'
import { describe, expect, test } from 'vitest'
import { frozen } from '../support/clocks.ts'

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
