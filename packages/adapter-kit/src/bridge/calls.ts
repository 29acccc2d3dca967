import { createClock, real, StilltimeError, type Time, type When } from '@stilltime/core'
import { controlsOf, currentScope, type FakeMove, fakeTimersOf, type Queue, show } from '@stilltime/core/adapter'
import { blockOf, type Host } from '../blocks.ts'
import { DEFAULT_TICK_MS, durationFrom, type FakeTimersConfig, optionsFrom } from './fake-timers-config.ts'
import type { RunnerRules } from './runner-rules.ts'

/** The runner whose call it is. */
export interface Runner {
  readonly host: Host
  readonly isVitest: boolean
  /** What its fake timers take over beside time, unless they are told otherwise. */
  readonly fakedQueues: readonly Queue[]
  /** Its `fakeTimers` configuration. */
  defaults(): object | undefined
  rules(): RunnerRules
}

/** One of the runner's timer calls, made on a clock. */
export type Call<Clock = Time> = (time: Clock, runner: Runner, ...args: never[]) => unknown

/** Epoch milliseconds, or an object of Temporal's or of a date library's. */
type RunnersTime = Exclude<When, string>

/** Text and dates mean what they mean to the runner, which takes an invalid date too. */
function momentFrom(now: unknown, { host }: Runner): RunnersTime {
  const isOther = typeof now === 'object' && now !== null && Object.prototype.toString.call(now) !== '[object Date]'
  return isOther ? (now as RunnersTime) : new host.global.Date(now as string).getTime()
}

/** As @sinonjs/fake-timers read a time: a number as it is, in range or not, and nothing as 0. */
function epochFrom(now: unknown, runner: Runner): RunnersTime {
  return typeof now === 'number' || !now ? (now as number) || 0 : momentFrom(now, runner)
}

/** The clocks whose date Vitest would call mocked, though their timers are not. */
const datesSet = new WeakSet<Time>()

function setSystemTime(time: Time | undefined, runner: Runner, now?: unknown): void {
  if (!runner.isVitest) setDate(time, runner, epochFrom(now, runner))
  else if (now !== undefined) setDate(time, runner, momentFrom(now, runner))
  else setDate(time, runner, time && fakeTimersOf(time).state === 'on' ? 0 : real.now())
}

function setDate(time: Time | undefined, runner: Runner, when: When): void {
  const { host, isVitest } = runner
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
  const options = optionsFrom(config, runner.fakedQueues)
  const start = (clock: Time, nowMs?: number): void => fakeTimersOf(clock).start({ ...options, nowMs }, runner.rules())
  const when = config.now === undefined || config.now === null ? undefined : epochFrom(config.now, runner)
  const nowMs = typeof when === 'number' ? Math.floor(when) : when && controlsOf(createClock(when)).peekMs()
  if (nowMs !== undefined) setDate(undefined, runner, nowMs)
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
      if (timers.count === 0) break
    }
  },
  async advanceTimersToNextTimerAsync(time, runner, steps = 1) {
    const [timers, rules] = [fakeTimersOf(time), runner.rules()]
    for (let left = rules.takesSteps ? steps : 1; left > 0; left--) {
      await timers.move('next', rules)
      if (timers.state === 'off') break
      if (runner.isVitest) timers.moveSync({ tick: 0 }, rules)
      else await timers.move({ tick: 0 }, rules)
      if (timers.count === 0) break
    }
  },
  runAllTicks: (time) => fakeTimersOf(time).flush('jobs'),
  runAllImmediates: (time) => fakeTimersOf(time).flush('immediates'),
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
