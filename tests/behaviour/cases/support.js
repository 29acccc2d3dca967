import { real } from '@stilltime/adapter'
import { expect } from './runner.js'

const iso = () => new Date().toISOString()
const day = () => iso().slice(0, 10)
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

/** Every case freezes in or before 2021, and the date has to move. */
async function expectRealTime() {
  const before = Date.now()
  expect(before).toBeGreaterThan(Date.UTC(2025, 0))
  await real.sleep(3)
  expect(Date.now()).toBeGreaterThan(before)
}

/** What `fn` throws or rejects with. */
async function errorOf(fn) {
  try {
    await fn()
  } catch (error) {
    return error
  }
  throw new Error('Nothing was thrown.')
}

/** A promise, and the function that resolves it. */
function gate() {
  let open
  const opened = new Promise((resolve) => {
    open = resolve
  })
  return { open, opened }
}

export { day, errorOf, expectRealTime, gate, iso, sleep }
