import { realmOf } from '../scopes/engine.ts'
import { StilltimeError } from '../values/errors.ts'
import type { FollowerStatus, NextStep } from '../virtual/followers.ts'
import type { PendingTimer, Time } from '../virtual/time.ts'
import { busiestTimer } from './notes/advice.ts'
import { webWorkerRealms } from './start.ts'
import { clockOf } from './time-handle.ts'

/** What it takes to keep the clock of a frame or web worker in step with another, at either end. */
export interface PageControls {
  readonly webWorkers: boolean
  /** Whether the platform's own time-outs are on this clock. A runner's fake timers leave them alone. */
  readonly keepsPlatformTime: boolean
  /** How much time has been advanced or skipped through. */
  readonly advancedMs: number
  /** The asynchronous advance that is under way. */
  readonly advance: (NextStep & { readonly stepCount: number }) | undefined
  /** What this clock and its own followers wait for, once the program has settled. */
  status(): Promise<FollowerStatus>
  /** The animations that stand still until time moves. */
  held(): PendingTimer[]
  /** Fails the advance that is under way with `TEST_ENDED`, and names its busiest timer. */
  halt(): string | undefined
}

/** Says that the option `webWorkers` is looked after in this realm. */
export function allowWebWorkers(): void {
  webWorkerRealms.set(realmOf(), true)
}

export function pageControlsOf(time: Time): PageControls {
  const clock = clockOf(time)
  const { advancer, schedule, settings, runtime } = clock
  return {
    webWorkers: settings.webWorkers,
    keepsPlatformTime: clock.mode !== 'real' && !clock.isRunnersFake,
    get advancedMs() {
      return clock.now.advancedMs
    },
    get advance() {
      const { underWay } = advancer
      return underWay && { ...underWay.nextStep(), stepCount: underWay.stepCount }
    },
    async status() {
      await new Promise<void>((resolve) => runtime.settler.whenSettled(resolve))
      const { followers } = clock
      await followers?.catchUp({ targetMs: Number.POSITIVE_INFINITY, waitsForWork: true })
      const [own, theirs] = [schedule.queue.first(), followers?.nextTimer]
      const isOwn = own && own.dueMs <= (theirs?.dueMs ?? own.dueMs)
      const soonest = followers?.next?.timer
      return {
        next: isOwn
          ? { kind: own.kind, dueIn: schedule.dueInMs(own), site: clock.sites.describe(own.site) }
          : theirs?.timer,
        animation: soonest?.kind === 'animation' ? soonest : undefined,
        busy:
          followers?.busy !== undefined || runtime.work.look().work.some((work) => work.waitedMs < settings.ioWaitMs),
      }
    },
    held: () => clock.followers?.held() ?? [],
    halt() {
      const { underWay } = advancer
      const timer = underWay && busiestTimer(clock)
      underWay?.abandon(new StilltimeError('TEST_ENDED', 'The test that was moving time is over.'))
      return timer && clock.sites.name(timer)
    },
  }
}
