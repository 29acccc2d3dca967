import { authorOf, blame, callerOf, captureFrames, describeSite, type Frame } from '../runtime/call-stack.ts'
import type { Settings } from './settings.ts'
import type { Callback, Timer } from './timer.ts'

/** A stack capture costs several timers' worth, so without `trace` only a clock's first timers get one. */
const FIRST_TIMERS = 100

const KNOWN_CALLBACKS_LIMIT = 2000

/** The source text of callbacks that were passed by code other than the platform's. */
const knownCallbacks = new Set<string>()

const sourceOf = Function.prototype.toString

/** Who asks for each timer of one clock. */
export class Sites {
  /** The place of the call last examined, if it was captured. */
  latest: Frame | undefined = undefined
  /** The file that made that call, which may be a library's. */
  latestCaller = ''
  private readonly settings: Settings
  private readonly global: typeof globalThis
  private capturesLeft: number
  private lastCallback: Callback | undefined = undefined
  private lastSource = ''

  constructor(settings: Settings, global: typeof globalThis) {
    this.settings = settings
    this.global = global
    this.capturesLeft = settings.trace || settings.ignore ? Number.POSITIVE_INFINITY : FIRST_TIMERS
  }

  /**
   * Whether the caller of `entry` gets a virtual timer. The platform and ignored packages keep real ones: an advance
   * must not time out a `fetch`, or the test itself.
   */
  examine(entry: object, callback: Callback): boolean {
    this.latest = undefined
    if (this.capturesLeft > 0) this.capturesLeft--
    else if (this.isKnown(callback)) return true

    const frames = captureFrames(entry)
    const caller = callerOf(frames)
    if (authorOf(caller) === 'platform' || this.settings.ignore?.(caller)) return false
    this.latest = blame(frames)
    this.latestCaller = caller
    if (this.capturesLeft > 0) return true
    if (knownCallbacks.size >= KNOWN_CALLBACKS_LIMIT) knownCallbacks.clear()
    knownCallbacks.add(this.identify(callback))
    return true
  }

  /** The place of a call that gets a virtual timer whoever makes it. */
  locate(entry: object): Frame | undefined {
    if (this.capturesLeft === 0) return undefined
    this.capturesLeft--
    return blame(captureFrames(entry))
  }

  /** Captures the places of the next timers too, as an error is about to need them. */
  keepNext(count: number): void {
    this.capturesLeft = Math.max(this.capturesLeft, count)
  }

  describe(frame: Frame | undefined): string | undefined {
    return frame && describeSite(frame, this.global)
  }

  /** `, from src/retry.ts:14`, or nothing if the place was not kept. */
  from(timer: Timer): string {
    return timer.site ? `, from ${this.describe(timer.site)}` : ''
  }

  forget(): void {
    this.latest = this.lastCallback = undefined
  }

  /** Every closure of one function literal has the same text, which stands in for the place that passed it. */
  private identify(callback: Callback): string {
    const source = sourceOf.call(callback)
    // Bound functions and promise resolvers have no text of their own, but may have a name.
    return source.length === 29 && callback.name !== '' ? callback.name : source
  }

  private isKnown(callback: Callback): boolean {
    if (callback === this.lastCallback) return true
    const source = this.identify(callback)
    if (source !== this.lastSource && !knownCallbacks.has(source)) return false
    this.lastCallback = callback
    this.lastSource = source
    return true
  }
}
