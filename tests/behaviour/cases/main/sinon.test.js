// needs: node
import FakeTimers from '@sinonjs/fake-timers'
import { useFrozenTime } from '@stilltime/adapter'
import { describe, expect, test } from './runner.js'
import { day, expectRealTime, iso } from './support.js'

describe("Sinon's fake timers", () => {
  test('work as before, and refuse a clock of ours on top', () => {
    const fired = []
    const clock = FakeTimers.install({ now: 1000 })
    try {
      setTimeout(() => fired.push(Date.now(), Date.parse(iso())), 500)
      clock.tick(500)
      expect(() => useFrozenTime('2020-01-01')).toThrow('sinon.useFakeTimers()')
    } finally {
      clock.uninstall()
    }
    expect(fired).toEqual([1500, 1500])
  })
  test('leave real time', expectRealTime)
  test('and our clocks working', () => {
    useFrozenTime('2020-01-01')
    expect(day()).toBe('2020-01-01')
  })
})
