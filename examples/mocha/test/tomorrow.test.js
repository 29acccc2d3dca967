import assert from 'node:assert/strict'
import { edgeTimes, useFrozenTime, withTime } from 'stilltime/mocha'
import { naiveTomorrow, tomorrow } from '../src/tomorrow.js'

const edges = edgeTimes({ year: 2025, zones: ['America/New_York'] })

/** The day after the local date that `when` starts with. UTC has no clock changes, so this sum is safe. */
const dayAfter = (when) => new Date(Date.parse(when.slice(0, 10)) + 86_400_000).toISOString().slice(0, 10)

describe('tomorrow()', () => {
  for (const { name, when, zone } of edges) {
    it(`is right at ${name}`, () => {
      useFrozenTime(when, { zone })
      assert.equal(tomorrow(), dayAfter(when))
    })
  }

  it('cannot just add 24 hours, which skips a short day and never leaves a long one', () => {
    const failures = edges.filter(({ when, zone }) => withTime(when, naiveTomorrow, { zone }) !== dayAfter(when))
    assert.deepEqual(
      failures.map(({ when }) => when),
      ['2025-03-08T23:30:00-05:00', '2025-11-02T00:00:00-04:00'],
    )
  })
})
