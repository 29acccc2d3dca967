// What the cases need of a runner, under one set of names.
import { expect, test } from '@stilltime/adapter'

const { afterAll, afterEach, beforeAll, beforeEach, describe } = test
const testWithin = (timeout, name, fn) =>
  describe(() => {
    describe.configure({ timeout })
    test(name, fn)
  })
const testSkipping = (name, fn) => test(name, () => fn(() => test.skip()))

export { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, testSkipping, testWithin }
