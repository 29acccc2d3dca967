// What the cases need of a runner, under one set of names.
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, jest as timers } from '@jest/globals'

const testWithin = (timeoutMs, name, fn) => test(name, fn, timeoutMs)
const failing = (base) => base.failing
/** Jest retries every test of the file. */
const testRetried = (name, fn) => {
  timers.retryTimes(2)
  test(name, fn)
}

export { afterAll, afterEach, beforeAll, beforeEach, describe, expect, failing, test, testRetried, testWithin, timers }
