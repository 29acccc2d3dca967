import { mock } from 'node:test'
import FakeTimers from '@sinonjs/fake-timers'
import { freeze, install } from '@stilltime/core'
import MockDate from 'mockdate'
import timekeeper from 'timekeeper'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { frozen, T, T_MS, thrownBy } from '../support/clocks.ts'

const undoing = (start, undo) => () => {
  const started = start()
  return () => undo(started)
}

const TOOLS = [
  ['vi.useFakeTimers', undoing(vi.useFakeTimers, vi.useRealTimers), 'useFakeTimers'],
  ['vi.setSystemTime', undoing(() => vi.setSystemTime(5), vi.useRealTimers), 'setSystemTime'],
  [
    'fake-timers',
    undoing(
      () => FakeTimers.install({ toFake: ['setTimeout'] }),
      (clock) => clock.uninstall(),
    ),
    'sinon',
  ],
  ['MockDate', undoing(() => MockDate.set(5), MockDate.reset), 'MockDate'],
  ['timekeeper', undoing(() => timekeeper.freeze(5), timekeeper.reset), 'timekeeper'],
  [
    'node:test',
    undoing(
      () => mock.timers.enable({ apis: ['Date'] }),
      () => mock.timers.reset(),
    ),
    'mock.timers',
  ],
  [
    'a stub',
    undoing(
      () => vi.spyOn(Date, 'now').mockReturnValue(5),
      (spy) => spy.mockRestore(),
    ),
    'stub of `Date.now`',
  ],
]

describe.each([false, true])('with the shims already in place: %s', (installed) => {
  test.each(TOOLS)('a clock refuses to start over %s, and starts once that is undone', (_, start, words) => {
    if (installed) onTestFinished(install())
    const undo = start()
    const error = thrownBy(() => freeze(T))
    undo()
    expect(error).toMatchObject({ code: 'FOREIGN_FAKE', message: expect.stringContaining(words) })
    frozen()
    expect([new Date().getTime(), Date.now()]).toEqual([T_MS, T_MS])
  })
})

test('a plain spy on `Date.now` is welcome, and records only the test’s calls', () => {
  onTestFinished(install())
  const spy = vi.spyOn(Date, 'now')
  onTestFinished(() => spy.mockRestore())
  frozen()
  expect([Date.now(), spy.mock.calls.length]).toEqual([T_MS, 1])
})
