import assert from 'node:assert'
import { assert as chai, expect, test } from 'vitest'
import { describeFailure } from '../src/probe/failure.ts'

const long = (ending: string) => `${'an invoice for the month, '.repeat(5)}${ending}`

test.for<[() => void, RegExp]>([
  [() => assert.strictEqual(3, 4), /strictly equal: Expected 4, Received 3$/],
  [() => assert.strictEqual('Mon', 'Tue', 'wrong day'), /wrong day: Expected 'Tue', Received 'Mon'$/],
  [() => assert.equal(3, 4), /: 3 == 4$/],
  [() => assert.notStrictEqual(7, 7), /unequal to: 7$/],
  [() => assert.ok(false, 'expired'), /: expired$/],
  [() => assert.match('May', /June/), /\/June\/.*'May'$/],
  [
    () => assert.deepStrictEqual({ a: 1, due: { day: 2 } }, { a: 1, due: { day: 3 } }),
    /Expected day: 3, Received day: 2$/,
  ],
  [() => assert.deepStrictEqual([1], [1, 2]), /Expected 2, Received nothing more$/],
  [() => assert.deepStrictEqual(new Date(0), new Date(1)), /Expected 1970.*\.001Z, Received 1970.*\.000Z$/],
  [() => assert.strictEqual(long('May'), long('June')), /Expected ….*month, June', Received ….*month, May'$/],
  [() => chai.equal(3, 4), /: expected 3 to equal 4$/],
  [() => chai.closeTo(3, 5, 1), /: expected 3 to be close to 5 \+\/- 1$/],
  [() => chai.deepEqual({ text: long(''), day: 2 }, { text: long(''), day: 3 }), /Expected day: 3, Received day: 2$/],
])('the line for %s holds its values', ([fail, line]) => {
  expect.assertions(1)
  try {
    fail()
  } catch (error) {
    expect(describeFailure(error)).toMatch(line)
  }
})
