import { createClock, real, StilltimeError, type Time, type When } from '@stilltime/core'
import { controlsOf, currentScope, type FakeMove, fakeTimersOf, show } from '@stilltime/core/adapter'
import { blockOf, type Host } from '../blocks.ts'
import { DEFAULT_TICK_MS, durationFrom, type FakeTimersConfig, optionsFrom } from './fake-timers-config.ts'
import type { RunnerRules } from './runner-rules.ts'

/** The runner whose call it is. */
export interface Runner {
  readonly host: Host
  readonly isVitest: boolean
  /** Its `fakeTimers` configuration. */
  defaults(): object | undefined
  rules(): RunnerRules
}

/** One of the runner's timer calls, made on a clock. */
export type Call<Clock = Time> = (time: Clock, runner: Runner, ...args: never[]) => unknown

/** Text and numbers mean what they mean to the runner: what `new Date` makes of them. */
function momentFrom(now: unknown, { host }: Runner): When {
  return (typeof now === 'object' && now !== null ? now : new host.global.Date(now as string)) as When
}

/** The clocks whose date Vitest would call mocked, though their timers are not. */
const datesSet = new WeakSet<Time>()

function setSystemTime(time: Time | undefined, runner: Runner, now: unknown = 0): void {
  const { host, isVitest } = runner
  const when = momentFrom(now, runner)
  const set = (clock: Time): void => {
    // Without fake timers, Vitest's date stands still from here on.
    fakeTimersOf(clock).setDate(when, isVitest, runner.rules())
    datesSet.add(clock)
  }
  if (time) set(time)
  // Outside a test, the runner's call holds for the tests that follow, which start on clocks of their own.
  const block = host.collecting() ?? blockOf(currentScope())
  block?.steps.push((soFar) => {
    if (!soFar) return undefined
    host.startFakeTimers?.(soFar)
    set(soFar)
    return soFar
  })
}

function useFakeTimers(time: Time | undefined, runner: Runner, given?: object): void {
  const config: FakeTimersConfig = { ...runner.defaults(), ...given }
  const options = optionsFrom(config)
  const start = (clock: Time, nowMs?: number): void => fakeTimersOf(clock).start({ ...options, nowMs }, runner.rules())
  const hasNow = config.now !== undefined && config.now !== null
  const nowMs = hasNow ? controlsOf(createClock(momentFrom(config.now, runner))).peekMs() : undefined
  if (hasNow) setSystemTime(undefined, runner, nowMs)
  if (time) start(time, nowMs)
  if (currentScope()?.kind !== 'test') runner.host.startFakeTimers = start
}

export function useRealTimers(time: Time): void {
  datesSet.delete(time)
  fakeTimersOf(time).stop()
}

/** After `useFrozenTime` in the same body there is no clock yet, and these hold for the clocks to come. */
export const DECLARATIONS: Record<string, Call<Time | undefined>> = { useFakeTimers, setSystemTime }

/** The calls that make one move, by the name of their synchronous form. */
const MOVES: Record<string, (argument: unknown) => FakeMove> = {
  advanceTimersByTime: (duration) => ({ tick: durationFrom(duration) }),
  advanceTimersToNextFrame: () => 'runToFrame',
  runAllTimers: () => 'runAll',
  runOnlyPendingTimers: () => 'runToLast',
}

const TICK_MODES: Record<string, 'manual' | 'next' | undefined> = {
  manual: 'manual',
  nextAsync: 'next',
  nextTimerAsync: 'next',
}

/** The calls that the runner refuses while its timers are real. */
export const COMMANDS: Record<string, Call> = {
  ...Object.fromEntries(
    Object.entries(MOVES).flatMap(
      ([name, moveFor]): Array<[string, Call]> => [
        [name, (time, { rules }, argument) => fakeTimersOf(time).moveSync(moveFor(argument), rules())],
        [`${name}Async`, async (time, { rules }, argument) => fakeTimersOf(time).move(moveFor(argument), rules())],
      ],
    ),
  ),
  advanceTimersToNextTimer(time, runner, steps = 1) {
    const [timers, rules] = [fakeTimersOf(time), runner.rules()]
    for (let left = rules.takesSteps ? steps : 1; left > 0; left--) {
      timers.moveSync('next', rules)
      timers.moveSync({ tick: 0 }, rules)
      if (controlsOf(time).count() === 0) break
    }
  },
  async advanceTimersToNextTimerAsync(time, runner, steps = 1) {
    const [timers, rules] = [fakeTimersOf(time), runner.rules()]
    for (let left = rules.takesSteps ? steps : 1; left > 0; left--) {
      await timers.move('next', rules)
      if (timers.state === 'off') break
      if (runner.isVitest) timers.moveSync({ tick: 0 }, rules)
      else await timers.move({ tick: 0 }, rules)
      if (controlsOf(time).count() === 0) break
    }
  },
  // Next-ticks and immediates are not time, and run by themselves.
  runAllTicks() {},
  runAllImmediates() {},
  setTimerTickMode(time, { rules }, tick: string | { mode: string; delta?: number }, interval?: number) {
    const { mode, delta } = typeof tick === 'string' ? { mode: tick, delta: interval } : tick
    const wanted = mode === 'interval' ? delta || DEFAULT_TICK_MS : TICK_MODES[mode]
    if (wanted) return fakeTimersOf(time).setTickMode(wanted, rules())
    throw new StilltimeError(
      'INVALID_ARGUMENT',
      `${show(mode)} is no tick mode. Use 'manual', 'interval', or 'nextAsync' ('nextTimerAsync' in Vitest).`,
    )
  },
}

/** The calls that answer, or do nothing, while the runner's timers are real. */
export const QUERIES: Record<string, Call> = {
  now: (time) => controlsOf(time).peekMs(),
  getMockedSystemTime: (time, { host }) =>
    fakeTimersOf(time).state === 'off' && !datesSet.has(time) ? null : new host.global.Date(controlsOf(time).peekMs()),
  getRealSystemTime: () => real.now(),
  // `vi.waitFor` and `expect.poll` move time if this is true, and `manual` timers need them to.
  isFakeTimers: (time) => fakeTimersOf(time).state === 'on',
}
