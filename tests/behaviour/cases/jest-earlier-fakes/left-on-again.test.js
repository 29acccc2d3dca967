import { expect, test } from './runner.js'

// Two files do this, so that one of them comes after a file that never turned the fakes off.
test("no earlier file has left a shim in Node's modules", () => {
  expect(globalThis.hadShim).toBe(false)
})
