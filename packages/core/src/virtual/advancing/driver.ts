import type { Followers } from '../followers.ts'
import type { Now } from '../now.ts'
import type { Settings } from '../settings.ts'
import type { Schedule, ScheduleListener } from '../timers/schedule.ts'
import type { Sites } from '../timers/sites.ts'

/** The parts of a clock that the passing of time needs. */
export interface ClockParts {
  readonly now: Now
  readonly schedule: Schedule
  readonly settings: Settings
  readonly sites: Sites
  /** Undefined until it has one. */
  readonly followers: Followers | undefined
}

/** Makes timers fire without being asked. */
export interface Driver extends ScheduleListener {
  /** Monotonic time is about to reach `dueMs`, though no timer is firing. */
  makeWay?(dueMs: number): void
  stop(): void
}

/** A driver that has fired this many unref'd timers in a row pauses, so that a process with nothing else to do exits. */
export const UNREFED_RUN = 1000
