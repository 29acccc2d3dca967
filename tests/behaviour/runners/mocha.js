// What the cases need of a runner, under one set of names.
import { expect } from 'expect'

// Mocha defines its globals anew for each file.
const describe = (...args) => globalThis.describe(...args)
const test = (...args) => globalThis.it(...args)
const beforeAll = (fn) => globalThis.before(fn)
const afterAll = (fn) => globalThis.after(fn)
const beforeEach = (fn) => globalThis.beforeEach(fn)
const afterEach = (fn) => globalThis.afterEach(fn)
const testWithin = (timeoutMs, name, fn) => test(name, fn).timeout(timeoutMs)
const testRetried = (name, fn) => test(name, fn).retries(2)
const testSkipping = (name, fn) =>
  test(name, function () {
    return fn(() => this.skip())
  })

export { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, testRetried, testSkipping, testWithin }
