// What the cases need of a runner, under one set of names.
import { after, afterEach, before, beforeEach, suite, test } from '@stilltime/adapter'
import { expect } from 'expect'

/** Node runs tests together by an option of their suite. The harness leaves a comment where it takes `.concurrent` out. */
const describe = (name, fn) => suite(name, { concurrency: String(fn).includes('/*concurrent*/') ? 50 : 1 }, fn)
const beforeAll = before
const afterAll = after
const testWithin = (timeout, name, fn) => test(name, { timeout }, fn)
/** The reporter turns the result round. */
const failing = (base) => (name, fn) => base(name, { todo: 'meant to fail' }, fn)
const testSkipping = (name, fn) => test(name, (context) => fn(() => context.skip()))

export { afterAll, afterEach, beforeAll, beforeEach, describe, expect, failing, test, testSkipping, testWithin }
