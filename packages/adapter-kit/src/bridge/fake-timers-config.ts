import type { FakeTimersOptions, Queue, Source } from '@stilltime/core/adapter'

/** The options of `jest.useFakeTimers` and `vi.useFakeTimers`. */
export interface FakeTimersConfig {
  readonly now?: unknown
  readonly advanceTimers?: boolean | number
  readonly shouldAdvanceTime?: boolean
  readonly advanceTimeDelta?: number
  readonly doNotFake?: readonly string[]
  readonly toNotFake?: readonly string[]
  readonly toFake?: readonly string[]
  readonly timerLimit?: number
  readonly loopLimit?: number
}

/** How many milliseconds a ticking clock moves at a time, unless told. */
export const DEFAULT_TICK_MS = 20

const SOURCES: readonly Source[] = [
  'Date',
  'Intl',
  'Temporal',
  'performance',
  'hrtime',
  'setTimeout',
  'setInterval',
  'requestAnimationFrame',
  'requestIdleCallback',
]

const JOBS: readonly Queue[] = ['nextTick', 'queueMicrotask']

/** By how much, and how often, time is to move by itself. Undefined if it is not. */
function tickMsFrom({ advanceTimers, shouldAdvanceTime, advanceTimeDelta }: FakeTimersConfig): number | undefined {
  if (!advanceTimers && !shouldAdvanceTime) return undefined
  return (typeof advanceTimers === 'number' ? advanceTimers : advanceTimeDelta) || DEFAULT_TICK_MS
}

/** What a configuration asks of a clock. `fakedQueues` are those that the runner fakes unless it is told otherwise. */
export function optionsFrom(config: FakeTimersConfig, fakedQueues: readonly Queue[]): FakeTimersOptions {
  const { toFake = [], doNotFake = config.toNotFake ?? [] } = config
  const isFaked = (name: string): boolean => !doNotFake.includes(name) && (toFake.length === 0 || toFake.includes(name))
  return {
    spared: SOURCES.filter((source) => !isFaked(source)),
    flushed: (toFake.length > 0 ? [...JOBS, 'setImmediate' as const] : fakedQueues).filter(isFaked),
    held: JOBS.filter((queue) => toFake.includes(queue)),
    loopLimit: config.timerLimit || config.loopLimit || 100_000,
    tickMs: tickMsFrom(config),
  }
}

/** Vitest fills this in where the project has set no limit. */
const VITEST_LOOP_LIMIT = 10_000

/** The limit on timers that a project has chosen, if it has. */
export function chosenLimitIn({ timerLimit, loopLimit }: FakeTimersConfig = {}): number | undefined {
  return timerLimit ?? (loopLimit === VITEST_LOOP_LIMIT ? undefined : loopLimit)
}

/** Fake timers read text as `[[hours:]minutes:]seconds`, and nothing as 0. */
export function durationFrom(value: unknown): unknown {
  if (typeof value === 'number') return value
  if (typeof value !== 'string' || !/^(\d\d:){0,2}\d\d?$/.test(value)) return value || 0
  return value.split(':').reduce((seconds, part) => seconds * 60 + Number(part), 0) * 1000
}
