import { checkShims, type FakeTimersRules } from '@stilltime/core/adapter'
import type { FakeTimersConfig } from './fake-timers-config.ts'

/** How the installed runner's fake timers behave, where that differs between versions. */
export interface RunnerRules extends FakeTimersRules {
  /** Whether `advanceTimersToNextTimer` takes a number of steps. */
  readonly takesSteps: boolean
}

/** Calls one of the runner's own timer methods. Undefined if it lacks that one. */
export type CallOriginal = (name: string, ...args: unknown[]) => unknown

/** Jest's legacy fake timers, which cannot be tried without turning every timer function into a mock. */
export const LEGACY_RULES: RunnerRules = {
  intervalKeepsPlace: true,
  framesFollowDate: false,
  restarts: true,
  takesSteps: true,
  movesWithoutFlushing: true,
}

/** Everything but timeouts and intervals. */
const LEFT_ALONE =
  'Date Intl Temporal hrtime nextTick performance queueMicrotask scheduler setImmediate clearImmediate ' +
  'requestAnimationFrame cancelAnimationFrame requestIdleCallback cancelIdleCallback'

/** Each version of a runner brings some version of @sinonjs/fake-timers, and tells no number. So they are tried. */
export function tryOutRules(
  call: CallOriginal,
  global: typeof globalThis,
  isVitest: boolean,
  defaults: FakeTimersConfig | undefined,
): RunnerRules {
  const others = LEFT_ALONE.split(' ')
  // Vitest refuses the one list if its configuration has the other.
  const forVitest = defaults?.toNotFake ? { toNotFake: others } : { toFake: ['setTimeout', 'setInterval'] }
  const only = isVitest ? { ...forVitest, shouldAdvanceTime: false } : { doNotFake: others, advanceTimers: false }
  const nowMs = (): number => Number(call(isVitest ? 'getMockedSystemTime' : 'now'))
  const fired: string[] = []
  call('useFakeTimers', { ...only, now: 0 })
  try {
    global.setInterval(() => fired.push('interval'), 8)
    global.setTimeout(() => fired.push('timeout'), 16)
    call('advanceTimersByTime', 16)
    call('advanceTimersToNextTimer', 2)
    const takesSteps = nowMs() === 32
    call('setSystemTime', 37)
    call('advanceTimersToNextFrame')
    const framesFollowDate = nowMs() === 48
    call('useFakeTimers', { ...only, now: 0 })
    return { intervalKeepsPlace: fired[1] === 'interval', framesFollowDate, restarts: nowMs() === 0, takesSteps }
  } finally {
    call('useRealTimers')
    checkShims(global)
  }
}
