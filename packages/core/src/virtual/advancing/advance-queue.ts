import type { NextStep } from '../followers.ts'
import type { Steps } from './advance.ts'
import type { ClockParts } from './driver.ts'
import type { History } from './history.ts'
import { type Mover, Pause } from './pause.ts'

/** Whom an advance takes along: nobody, the clock's followers, or those and the real work that its timers start. */
export type Company = 'alone' | 'followers' | 'work'

/** An asynchronous advance that has been asked for. */
interface Request {
  /** Called when its turn comes, so that it starts from wherever the advances before it ended. */
  readonly plan: () => Steps
  readonly company: Company
  readonly promise: Promise<void>
  readonly resolve: () => void
  readonly reject: (error: unknown) => void
}

function nothing(): void {}

/** A clock's asynchronous advances, one after another. */
export class AdvanceQueue implements Mover {
  /** How many steps the advance that is under way has taken. */
  stepCount = 0
  private readonly clock: ClockParts
  private readonly history: History
  private readonly onChange: () => void
  private readonly requests: Request[] = []
  private pause: Pause
  private steps: Steps | undefined = undefined
  /** Set once the steps are over, while followers have yet to catch up. */
  private errors: unknown[] | undefined = undefined

  /** `onChange` is called as the queue fills and empties. */
  constructor(clock: ClockParts, history: History, onChange: () => void) {
    this.clock = clock
    this.history = history
    this.onChange = onChange
    this.pause = new Pause(clock, this)
  }

  get isBusy(): boolean {
    return this.requests.length > 0
  }

  get targetMs(): number | undefined {
    return this.steps?.targetMs
  }

  add(plan: () => Steps, company: Company): Promise<void> {
    let resolve = nothing
    let reject: Request['reject'] = nothing
    const promise = new Promise<void>((onDone, onError) => {
      resolve = onDone
      reject = onError
    })
    if (company === 'work') this.clock.schedule.runtime.work.hold({ isClockStart: false, readsCommands: true })
    if (this.requests.push({ plan, company, promise, resolve, reject }) === 1) this.beginRequest()
    return promise
  }

  /** Fails every advance, whether or not anybody still awaits it. */
  abandon(error: unknown): void {
    this.pause.stop()
    this.pause = new Pause(this.clock, this)
    for (const request of this.requests.splice(0)) {
      request.promise.catch(nothing)
      this.settle(request, [error])
    }
    this.onChange()
  }

  nextStep(): NextStep {
    return { targetMs: this.targetMs ?? Number.POSITIVE_INFINITY, waitsForWork: this.requests[0]?.company === 'work' }
  }

  fail(error: unknown): void {
    // A test's last timers fire whatever has become of its followers.
    if (this.requests[0]?.company === 'alone') this.resume()
    else this.endSteps([...(this.errors ?? []), error])
  }

  resume(): void {
    const [request] = this.requests
    if (!request) return
    if (this.errors) {
      this.endRequest(this.errors)
      return
    }
    const { company } = request
    const { pause } = this
    if (company === 'work' && pause.waitForWork(true, true)) return
    if (company === 'work' && pause.hasGivenUp) this.history.noteGoingOn(true)
    // A look at the work in flight takes time, so only ever rarer steps get one, and the last.
    const isLookedAt = company === 'followers' && this.stepCount > 0
    if (isLookedAt && (this.stepCount & (this.stepCount - 1)) === 0) this.history.noteGoingOn(false)
    let outcome: boolean | 'later' | unknown[]
    try {
      const { now, followers } = this.clock
      const { moveCount } = now
      this.steps ??= request.plan()
      // The plan of a `skip` moves time, and followers get there before any timer fires.
      outcome = (followers !== undefined && now.moveCount !== moveCount) || this.steps.step(company !== 'alone')
    } catch (error) {
      outcome = [error]
    }
    // A timer may have ended the clock.
    if (this.requests[0] !== request) return
    if (outcome === 'later') pause.later(true)
    else if (outcome === true) {
      this.stepCount++
      pause.noteStep()
      pause.begin()
    } else {
      if (isLookedAt) this.history.noteGoingOn(false)
      this.endSteps(outcome || [])
    }
  }

  private beginRequest(): void {
    this.stepCount = 0
    this.onChange()
    this.clock.followers?.beginAdvance()
    this.pause.noteStep()
    this.pause.begin()
  }

  private endSteps(errors: unknown[]): void {
    const followers = this.errors || this.requests[0]?.company === 'alone' ? undefined : this.clock.followers
    followers?.endAdvance()
    this.errors = errors
    if (followers?.mustCatchUp) this.pause.begin()
    else this.endRequest(errors)
  }

  private endRequest(errors: unknown[]): void {
    this.settle(this.requests.shift() as Request, errors)
    if (this.isBusy) this.beginRequest()
    else this.onChange()
  }

  private settle({ company, resolve, reject }: Request, errors: unknown[]): void {
    this.steps = this.errors = undefined
    this.clock.schedule.zeroMovesOn = false
    if (company === 'work') this.clock.schedule.runtime.work.release()
    if (errors.length > 0) reject(errors[0])
    else resolve()
  }
}
