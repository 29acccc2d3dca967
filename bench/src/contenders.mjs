// Each contender behind one shape, with its default options. `start` gives a clock that stands at START_MS.
export const START_MS = Date.UTC(2020, 0, 1)

export const contenders = {
  async stilltime() {
    const { freeze, install } = await import('@stilltime/core')
    install()
    return (options) => {
      const time = freeze(START_MS, options)
      return { tick: time.advanceSync, tickAsync: time.advance, stop: time.restore }
    }
  },

  async 'fake-timers'() {
    const { default: FakeTimers } = await import('@sinonjs/fake-timers')
    return () => {
      // It would otherwise also fake the next-ticks that the harness needs.
      const clock = FakeTimers.install({ now: START_MS, toNotFake: ['nextTick', 'queueMicrotask'] })
      return { tick: clock.tick, tickAsync: clock.tickAsync, stop: clock.uninstall }
    }
  },

  async 'node:test'() {
    const { timers } = (await import('node:test')).mock
    return () => {
      timers.enable({ now: START_MS })
      return { tick: (ms) => timers.tick(ms), stop: () => timers.reset() }
    }
  },

  async MockDate() {
    const { default: MockDate } = await import('mockdate')
    return () => {
      MockDate.set(START_MS)
      return { stop: MockDate.reset }
    }
  },

  async native() {
    return () => ({ stop() {} })
  },
}
