import type { Follower, FollowerStatus, Move } from '../../virtual/followers.ts'
import type { PendingTimer } from '../../virtual/time.ts'
import type { VirtualClock } from '../../virtual/virtual-clock.ts'
import { LookBudget } from './look-budget.ts'
import type { Animation, WebAnimations } from './web-animations.ts'

/** Each stop costs a real frame, which a bar that slides at every tick of a countdown would turn into minutes. */
const STOPS_FOR_EACH_NAME = 30

/** A page that is hidden draws no frames. */
const FRAME_WAIT_MS = 1000

/** Browsers keep an animation's time to the microsecond. */
const PRECISION_MS = 0.002

function nameOf({ animationName, transitionProperty, id }: Animation): string {
  return animationName ?? transitionProperty ?? id
}

/**
 * A page's CSS animations, transitions and `Animation` objects, as a follower of one clock. They play at the pace at
 * which its timers fire by themselves, and an advance moves them on.
 */
export class Animations implements Follower {
  readonly name = "the page's animations"
  private readonly clock: VirtualClock
  private readonly web: WebAnimations
  private readonly budget: LookBudget
  /** Those found at the last look, and those that scripts have started since, each with the rate that the page set. */
  private readonly known = new Map<Animation, number>()
  /** Where each that a script has started or changed stood then, and the elapsed time of that. */
  private readonly marks = new WeakMap<Animation, { readonly currentMs: number; readonly elapsedMs: number }>()
  private readonly awaited = new WeakSet<Promise<unknown>>()
  private readonly stops = new Map<string, number>()
  private pace = 1
  /** How much of the clock's advances they have been moved through. */
  private advancedMs = 0
  private isFollowing = false
  private isWatching = false
  private isOnTheWay = false
  private owesFrame = false
  private drawsFrames = true

  constructor(clock: VirtualClock, web: WebAnimations) {
    this.clock = clock
    this.web = web
    this.budget = new LookBudget(clock.runtime)
  }

  /** Says whether the page is on this clock. If not, they play as with none. */
  follow(isFollowing: boolean): void {
    this.isFollowing = isFollowing
    this.advancedMs = this.clock.now.advancedMs
    this.keepPace()
    if (!isFollowing) this.known.clear()
  }

  /** One that a script has started may be in no tree. */
  add(animation: Animation): void {
    if (!this.known.has(animation) && this.web.followsTime(animation))
      this.setRate(animation, this.web.rateOf(animation))
    this.mark(animation)
    if (this.pace !== 1) this.clock.advancer.changed()
  }

  ownRateOf(animation: Animation): number | undefined {
    return this.pace === 1 ? undefined : this.known.get(animation)
  }

  /** Lets the browser handle a call as it would with no clock. `rateAfter` is for a call that sets a rate for later. */
  atOwnRate(animation: Animation, call: () => unknown, rateAfter?: () => number): unknown {
    const { web } = this
    const ownRate = this.ownRateOf(animation)
    if (ownRate !== undefined && ownRate !== web.rateOf(animation)) web.setRate(animation, ownRate)
    let rate: number | undefined
    try {
      const laterRate = rateAfter?.()
      const result = call()
      rate = laterRate
      return result
    } finally {
      if (rate !== undefined && this.pace !== 1) web.setRate(animation, rate)
      if (web.followsTime(animation)) this.setRate(animation, rate ?? web.rateOf(animation))
      this.mark(animation)
    }
  }

  moved({ how, advancedMs, isLast }: Move): Promise<void> | undefined {
    if (!this.isFollowing) return undefined
    if (how === 'set') return void this.keepPace()
    if (!this.isOnTheWay) this.web.findRoots()
    this.isOnTheWay = !isLast
    let stops = false
    const pass = (): void => {
      stops = this.pass(advancedMs - this.advancedMs)
      this.advancedMs = advancedMs
    }
    if (isLast) pass()
    else this.budget.ifAffordable(pass)
    if (isLast) {
      this.stops.clear()
      this.budget.restart()
    }
    return stops || (isLast && this.owesFrame) ? this.frame() : undefined
  }

  hasStatus(): boolean {
    if (!this.isFollowing) return false
    this.budget.ifAffordable(() => this.look())
    return this.known.size > 0 && this.status().animation !== undefined
  }

  status(): FollowerStatus {
    const isWorthAStop = (animation: Animation): boolean =>
      (this.stops.get(nameOf(animation)) ?? 0) < STOPS_FOR_EACH_NAME
    let leftMs = Number.POSITIVE_INFINITY
    for (const animation of this.known.keys()) {
      if (isWorthAStop(animation)) leftMs = Math.min(leftMs, this.leftMs(animation))
    }
    // Whole milliseconds from here, so that the date stays whole.
    const dueIn = Math.ceil(leftMs - PRECISION_MS)
    const isBehind = this.advancedMs < this.clock.now.advancedMs
    if (dueIn === Number.POSITIVE_INFINITY || isBehind) return {}
    return { animation: { kind: 'animation', dueIn: Math.max(0, dueIn), site: undefined } }
  }

  held(): PendingTimer[] {
    if (this.pace !== 0) return []
    this.look()
    return [...this.known.keys()]
      .map((animation): PendingTimer => {
        const dueIn = Math.ceil(this.leftMs(animation) - PRECISION_MS)
        return { kind: 'animation', dueIn, site: nameOf(animation) || undefined }
      })
      .filter(({ dueIn }) => dueIn < Number.POSITIVE_INFINITY)
      .sort((first, second) => first.dueIn - second.dueIn)
  }

  ended(): void {
    this.follow(false)
  }

  /** A script that sees its animation end by itself must find that its time has passed. Motion starts it again if not. */
  private mark(animation: Animation): void {
    if (this.pace !== 1 || !this.known.has(animation)) return
    const { finished, currentTime } = animation
    this.marks.set(animation, { currentMs: currentTime ?? 0, elapsedMs: this.clock.now.elapsedMs() })
    if (this.awaited.has(finished)) return
    this.awaited.add(finished)
    const catchUp = (): void => {
      const [mark, rate] = [this.marks.get(animation), this.known.get(animation)]
      if (!mark || !rate) return
      const playedMs = ((animation.currentTime ?? 0) - mark.currentMs) / rate
      this.clock.advancer.waitUntil(mark.elapsedMs + Math.ceil(playedMs - PRECISION_MS))
    }
    finished.then(catchUp, () => {})
  }

  /** Until it ends. Infinity if it is not on its way there. */
  private leftMs(animation: Animation): number {
    const rate = this.known.get(animation) ?? 0
    if (animation.playState !== 'running' || rate === 0) return Number.POSITIVE_INFINITY
    const endMs = rate > 0 ? (animation.effect?.getComputedTiming().endTime ?? 0) : 0
    return (endMs - (animation.currentTime ?? 0)) / rate
  }

  /** Says whether one has ended for whose events time is to stop. */
  private pass(ms: number): boolean {
    this.look()
    const ended = new Set<string>()
    for (const [animation, rate] of this.known) {
      if (animation.playState !== 'running' || rate === 0) continue
      if (this.leftMs(animation) - ms > PRECISION_MS) {
        if (ms > 0) this.web.seek(animation, (animation.currentTime ?? 0) + ms * rate)
        continue
      }
      this.forget(animation)
      this.web.finish(animation)
      this.owesFrame = true
      ended.add(nameOf(animation))
    }
    for (const name of ended) this.stops.set(name, (this.stops.get(name) ?? 0) + 1)
    return [...ended].some((name) => (this.stops.get(name) as number) <= STOPS_FOR_EACH_NAME)
  }

  /** Says whether it has found a new one. */
  private look(): boolean {
    const found = this.web.all()
    for (const animation of this.known.keys()) if (!this.isUnderWay(animation)) this.forget(animation)
    const { size } = this.known
    for (const animation of found) {
      if (this.known.has(animation) || !this.web.followsTime(animation)) continue
      this.setRate(animation, this.web.rateOf(animation))
    }
    return this.known.size > size
  }

  private isUnderWay({ playState }: Animation): boolean {
    return playState === 'running' || playState === 'paused'
  }

  private setRate(animation: Animation, ownRate: number): void {
    if (!this.isUnderWay(animation)) {
      this.known.delete(animation)
      return
    }
    this.known.set(animation, ownRate)
    if (this.pace !== 1) this.web.setRate(animation, ownRate * this.pace)
  }

  private forget(animation: Animation): void {
    if (this.pace !== 1) this.web.setRate(animation, this.known.get(animation) as number)
    this.known.delete(animation)
  }

  private keepPace(): void {
    const { mode, now } = this.clock
    const pace = this.isFollowing ? now.speed || (mode === 'live' ? 1 : 0) : 1
    if (pace === this.pace) return
    this.pace = pace
    for (const [animation, rate] of this.known) this.web.setRate(animation, rate * pace)
    if (pace === 1) return
    this.web.findRoots()
    this.look()
    if (!this.isWatching) this.watch()
  }

  /** Styles start animations unannounced. In its first frame, one has not played yet. */
  private watch(): void {
    this.isWatching = this.pace !== 1
    if (!this.isWatching) return
    this.web.onFrame(() => {
      if (this.pace !== 1 && this.look()) this.clock.advancer.changed()
      this.watch()
    })
  }

  /** A browser fires the events of animations just before its next frame. */
  private frame(): Promise<void> {
    const { runtime } = this.clock
    this.owesFrame = false
    return new Promise((resolve) => {
      const end = (drawsFrames: boolean): void => {
        this.drawsFrames = drawsFrames
        runtime.clearTimeout(limit)
        resolve()
      }
      const limit = runtime.setTimeout(() => end(false), this.drawsFrames ? FRAME_WAIT_MS : 0)
      this.web.onFrame(() => end(true))
    })
  }
}
