import { real, type Time, type TimerMode, type When } from '@stilltime/core'
import { checkShims, controlsOf, currentScope, currentTime } from '@stilltime/core/adapter'
import { blockOf } from './blocks.ts'
import type { Host } from './host.ts'

/** The options of `jest.useFakeTimers` and `vi.useFakeTimers` that mean something to a clock of ours. */
interface FakeTimersConfig {
  now?: unknown
  advanceTimers?: unknown
  shouldAdvanceTime?: unknown
  doNotFake?: string[]
  toNotFake?: string[]
  toFake?: string[]
}

/** The mode that each clock had before `useFakeTimers`. */
const modesBefore = new WeakMap<Time, TimerMode>()

function switchMode(time: Time, mode: TimerMode): void {
  const controls = controlsOf(time)
  if (!modesBefore.has(time)) modesBefore.set(time, controls.mode)
  controls.setMode(mode)
}

function modeFor(config: FakeTimersConfig): TimerMode | undefined {
  const spared = (config.doNotFake ?? config.toNotFake)?.includes('setTimeout')
  if (spared || (config.toFake?.length && !config.toFake.some((name) => /^set(Timeout|Interval)$/.test(name)))) return
  return config.advanceTimers || config.shouldAdvanceTime ? 'live' : 'manual'
}

function setSystemTime(time: Time | undefined, host: Host, now: unknown = 0): void {
  // Text and numbers mean what they mean to the runner: what `new Date` makes of them.
  const when = (typeof now === 'object' ? now : new host.global.Date(now as string)) as When
  time?.set(when)
  // Outside a test, the runner's call holds for the tests that follow, which start on clocks of their own.
  const block = host.collecting() ?? blockOf(currentScope())
  block?.steps.push((soFar) => {
    soFar?.set(when)
    return soFar
  })
}

function useFakeTimers(time: Time | undefined, host: Host, config: FakeTimersConfig = {}): void {
  if (config.now !== undefined) setSystemTime(time, host, config.now)
  const mode = modeFor(config)
  if (!mode) return
  if (time) switchMode(time, mode)
  if (currentScope()?.kind !== 'test') host.tune = (fresh) => switchMode(fresh, mode)
}

function useRealTimers(time: Time): void {
  const before = modesBefore.get(time)
  modesBefore.delete(time)
  if (before) controlsOf(time).setMode(before)
}

type Call = (time: Time, host: Host, ...args: never[]) => unknown

/** After `useFrozenTime` in the same body there is no clock yet, and these hold for the clocks to come. */
const DECLARATIONS: Record<string, (time: undefined, host: Host, ...args: never[]) => void> = {
  useFakeTimers,
  setSystemTime,
}

const COMMANDS: Record<string, Call> = {
  useFakeTimers,
  setSystemTime,
  advanceTimersByTime: (time, _, ms: number) => time.advanceSync(ms),
  advanceTimersByTimeAsync: (time, _, ms: number) => time.advance(ms),
  advanceTimersToNextFrame: (time) => controlsOf(time).toNextFrameSync(),
  advanceTimersToNextTimer: (time, _, steps = 1) => {
    const controls = controlsOf(time)
    for (let step = 0; step < steps && controls.count() > 0; step++) {
      controls.nextSync()
      time.advanceSync(0)
    }
  },
  advanceTimersToNextTimerAsync: async (time, _, steps = 1) => {
    for (let step = 0; step < steps; step++) {
      await time.next()
      await time.advance(0)
      if (controlsOf(time).count() === 0) break
    }
  },
  runAllTimers: (time) => controlsOf(time).runAllSync(),
  runAllTimersAsync: (time) => time.runAll(),
  runOnlyPendingTimers: (time) => controlsOf(time).runPendingSync(),
  runOnlyPendingTimersAsync: (time) => controlsOf(time).runPending(),
  // Next-ticks are not time, and run by themselves.
  runAllTicks: () => {},
  clearAllTimers: (time) => controlsOf(time).clearAll(),
  setTimerTickMode: (time, _, tick: string | { mode: string }) => {
    const name = typeof tick === 'string' ? tick : tick.mode
    switchMode(time, name === 'manual' ? 'manual' : name === 'interval' ? 'live' : 'auto')
  },
}

const QUERIES: Record<string, Call> = {
  getTimerCount: (time) => controlsOf(time).count(),
  now: (time) => controlsOf(time).peekMs(),
  getMockedSystemTime: (time, host) => new host.global.Date(controlsOf(time).peekMs()),
  getRealSystemTime: () => real.now(),
  // `vi.waitFor` and `expect.poll` move time if this is true, and `manual` timers need them to.
  isFakeTimers: (time) => modesBefore.has(time) || controlsOf(time).mode === 'manual',
}

/** A poll that outlives its test still asks, from a timer where a throw would fail the whole run. */
function clockIfAny(host: Host): Time | undefined {
  try {
    return currentTime(host.global)
  } catch {
    return undefined
  }
}

/**
 * Makes the timer methods of `vi`, or of a Jest environment's fake timers, drive the caller's clock while there is one.
 * Without a clock, each is the runner's own.
 */
export function bridgeTimers(timers: object, getHost: () => Host | undefined): void {
  function replace(name: string, call: (original: () => unknown, host: Host, args: never[]) => unknown): void {
    const native: unknown = Reflect.get(timers, name)
    if (typeof native !== 'function') return
    Reflect.set(timers, name, (...args: never[]) => {
      const original = (): unknown => native.apply(timers, args)
      const host = getHost()
      return host ? call(original, host, args) : original()
    })
  }

  for (const [name, command] of Object.entries(COMMANDS)) {
    replace(name, (original, host, args) => {
      const time = currentTime(host.global)
      if (!time) {
        const declare = DECLARATIONS[name]
        if (!declare || !host.collecting()?.declaresClock) return original()
        declare(undefined, host, ...args)
        return timers
      }
      const result = command(time, host, ...args)
      return name.endsWith('Async') ? Promise.resolve(result).then(() => timers) : timers
    })
  }
  for (const [name, query] of Object.entries(QUERIES)) {
    replace(name, (original, host) => {
      const time = clockIfAny(host)
      return time ? query(time, host) : original()
    })
  }
  replace('useRealTimers', (original, host) => {
    const result = original()
    // Vitest puts back the `Date` that it saved before the shims were in place.
    checkShims(host.global)
    host.tune = undefined
    const time = clockIfAny(host)
    if (time) useRealTimers(time)
    return result
  })
}
