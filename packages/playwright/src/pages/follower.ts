import type { TimePassed } from '@stilltime/adapter-kit/remote'
import { type PendingTimer, StilltimeError, type Time } from '@stilltime/core'
import {
  type Controls,
  controlsOf,
  type Follower,
  type FollowerStatus,
  type Move,
  type NextStep,
  type PageControls,
  pageControlsOf,
} from '@stilltime/core/adapter'
import { pause } from '../pause.ts'
import type { Pages } from './pages.ts'

/** How a clock's moves reach the pages. */
export interface Outlet {
  readonly pages: Pages
  /** Whether the pages are on this clock. */
  isFollowed(): boolean
  update(how?: TimePassed['how']): void
}

/** Each stop is a trip to the browser, so `loopLimit` of them would outlast any test. */
const MAX_JUMPS = 500

/** After this many stops for the pages, a move that has an end takes their timers in strides. */
const EXACT_STOPS = 100
const STRIDE_SHARE = 0.1

/** The real time that pages get between two jumps, to render and to begin their requests. */
const PAUSE_MS = 20

/** The pages of a worker, as a follower of one clock. */
export class PagesFollower implements Follower {
  readonly name = 'the pages'
  private readonly controls: Controls
  private readonly progress: PageControls
  private readonly outlet: Outlet
  /** Time has stopped on its way, and the pages have not been told. */
  private isBehind = false
  private isOnTheWay = false
  private hasPaused = false
  /** On the scale of `advancedMs`: where the pages last asked time to stop, and where the advance began. */
  private stopMs = Number.POSITIVE_INFINITY
  private startMs = 0
  private stops = 0

  constructor(time: Time, outlet: Outlet) {
    this.controls = controlsOf(time)
    this.progress = pageControlsOf(time)
    this.outlet = outlet
  }

  /** A failure in the pages is for whichever comes first: `status`, or the test's next call to a page. */
  moved({ how, advancedMs, isLast }: Move): void {
    if (!this.outlet.isFollowed()) return
    if (how !== 'set' && advancedMs >= this.stopMs - 0.001) {
      this.stopMs = Number.POSITIVE_INFINITY
      this.hasPaused = false
      this.stops++
    }
    if (how !== 'set') this.isBehind = this.isOnTheWay = !isLast
    if (isLast) this.outlet.update(how === 'set' ? undefined : how)
  }

  hasStatus(): boolean {
    const { advance } = this.progress
    const { pages } = this.outlet
    return !pages.isSettled || (!pages.isEmpty && !(advance && this.isInOneGo(advance)))
  }

  async status(step: NextStep): Promise<FollowerStatus> {
    const { controls, progress, outlet } = this
    const { pages } = outlet
    if (!outlet.isFollowed()) return {}
    if (progress.advance?.stepCount === 0) {
      this.stops = 0
      this.startMs = progress.advancedMs
    }
    if (!this.isInOneGo(step)) {
      outlet.update(this.isBehind ? 'advance' : undefined)
      this.isBehind = false
    }
    // A timer that throws fails the advance at its end, so that the rest fire.
    if (this.isOnTheWay) await pages.underWay
    if (!this.isOnTheWay || pages.hasLostTrack) await pages.settled()
    if (this.isInOneGo(step) || pages.isEmpty) return {}

    const status = await this.ask(step)
    const next = status.next && this.nextStop(status.next, step)
    // In `live` they end by themselves, and must not decide where time goes.
    const animation = step.waitsForWork && controls.mode !== 'live' ? status.animation : undefined
    this.stopMs = progress.advancedMs + Math.min(...[next, animation].map((timer) => timer?.dueIn ?? Number.MAX_VALUE))
    return { next, animation, busy: pages.isLoading(controls.settings.ioWaitMs) }
  }

  /**
   * A plain advance sends the pages all its time at once, since each of their timers would cost a trip. Cookies are
   * aged from here, and have to be right for each timer.
   */
  private isInOneGo({ targetMs, waitsForWork }: NextStep): boolean {
    return targetMs !== Number.POSITIVE_INFINITY && !waitsForWork && !this.outlet.pages.agesCookies
  }

  private async ask({ waitsForWork }: NextStep): Promise<FollowerStatus> {
    const { pages } = this.outlet
    const status = await pages.status()
    const hadPaused = this.hasPaused
    this.hasPaused = waitsForWork && (status.next ?? status.animation) !== undefined
    if (hadPaused || !this.hasPaused) return status
    await pause(PAUSE_MS)
    return pages.status()
  }

  private nextStop(timer: PendingTimer, { targetMs, waitsForWork }: NextStep): PendingTimer {
    const { controls, progress, stops } = this
    if (targetMs !== Number.POSITIVE_INFINITY && stops >= EXACT_STOPS) {
      return { ...timer, dueIn: Math.max(timer.dueIn, Math.floor((progress.advancedMs - this.startMs) * STRIDE_SHARE)) }
    }
    const limit = Math.min(controls.settings.loopLimit, MAX_JUMPS)
    if (targetMs !== Number.POSITIVE_INFINITY || stops < limit || (waitsForWork && !progress.advance)) return timer
    throw new StilltimeError(
      'LOOP_LIMIT',
      `Time has jumped ${limit} times and the page's timers keep coming. The next: ${timer.kind}, from ` +
        `${timer.site ?? 'an unknown place'}. Move time by a set amount with \`advance\`.`,
    )
  }
}
