// What the cases need of a runner, under one set of names.
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest'

const timers = vi
const testWithin = (timeoutMs, name, fn) => test(name, fn, timeoutMs)
const testRetried = (name, fn) => test(name, { retry: 2 }, fn)
const failing = (base) => base.fails
const testSkipping = (name, fn) => test(name, ({ skip }) => fn(skip))

export {
  afterAll,
  afterEach,
  beforeAll,
  beforeEach,
  describe,
  expect,
  failing,
  test,
  testRetried,
  testSkipping,
  testWithin,
  timers,
}
