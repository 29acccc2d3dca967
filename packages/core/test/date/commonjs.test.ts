import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'

test('the CommonJS build leaves Date with the own properties of the native', () => {
  // In sloppy mode a function gains `arguments` and `caller`.
  const program = `
    const names = () => Object.getOwnPropertyNames(Date).sort()
    const native = names()
    require('@stilltime/core').freeze(0)
    console.log(JSON.stringify({ native, frozen: names(), now: Date.now() }))`
  const { native, frozen, now } = JSON.parse(execFileSync(process.execPath, ['-e', program], { encoding: 'utf8' }))
  expect(now).toBe(0)
  expect(frozen).toEqual(native)
}, 60_000)
