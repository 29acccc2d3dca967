import type { TimerHandle } from '@stilltime/clock'
import { engine } from '../scopes/engine.ts'
import { endedTestHere, testEnded } from '../scopes/ownership.ts'
import { isNegative, parseDuration, spanToMs } from '../values/duration.ts'
import { StilltimeError } from '../values/errors.ts'
import { formatInstant, formatLocalDate } from '../values/format.ts'
import { resolveLocale } from '../values/locale.ts'
import { machineZone } from '../values/machine-zone.ts'
import { show } from '../values/show.ts'
import { resolveZone } from '../values/zone.ts'
import { type Advance, advanceBy, advanceToNext, advanceUntilNone, skipBy } from '../virtual/advancing/advance.ts'
import type { Follower } from '../virtual/followers.ts'
import type { Ending } from '../virtual/settings.ts'
import type { ClockRead, Time } from '../virtual/time.ts'
import type { VirtualClock } from '../virtual/virtual-clock.ts'
import { advanceUntil, withinOf } from './advance-until.ts'
import { clearTimer, sleepOn, startTimer } from './clock-timers.ts'
import { type Moments, readWhen } from './moments.ts'
import { onMove } from './on-move.ts'

/** What stands behind a `Time`. */
export interface Behind {
  readonly clock: VirtualClock
  /** The clock is a block's, so a test that has timed out may still hold its handle while a later one uses it. */
  readonly spansTests: boolean
  end(ending: Ending): void
  /** Puts in place the shims that only a locale needs. Missing for a clock that touches no global. */
  prepareForLocale?(): void
}

/** Under this key a `Time` has a function that gives what is behind it. Runners print, diff and copy anything else. */
const BEHIND = Symbol.for('stilltime.time.behind')

/** Under this key the `this` of a method can name the function that the user called. */
const ENTRY = Symbol.for('stilltime.time.entry')

// Node 20 calls it this until the language has it.
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose')

/** Works on a handle from any copy of the package. */
export function behind(time: Time): Behind {
  return Reflect.get(time, BEHIND)()
}

export function clockOf(time: Time): VirtualClock {
  return behind(time).clock
}

/** Tells `follower` of every move of a clock, until the returned function is called or the clock ends. */
export function follow(time: Time, follower: Follower): () => void {
  return movable(time).addFollower(follower)
}

/** Calls a method of a `Time` on behalf of `entry`, so that sites, `strict` and `ignore` go by the caller of that. */
export function callFor(entry: object, method: (...args: never[]) => unknown, args: unknown[]): unknown {
  return Reflect.apply(method, { [ENTRY]: entry }, args)
}

function entryOf(self: unknown, method: object): object {
  return (self as { [ENTRY]?: object } | undefined)?.[ENTRY] ?? method
}

/** The clock, if the calling code may move it. */
export function movable(time: Time): VirtualClock {
  const { clock, spansTests } = behind(time)
  if (spansTests && endedTestHere()?.abandoned) throw testEnded('move a clock')
  if (!clock.ended) return clock
  throw new StilltimeError(
    'CLOCK_ENDED',
    'This clock has ended, so it cannot be moved. It ends at `restore()`, or with the test that started it: ' +
      'start a new one.',
  )
}

/** Checks `duration` now, and measures it when its turn comes: a day or a month depends on where it starts. */
export function forward(clock: VirtualClock, duration: unknown): () => number {
  const span = parseDuration(duration)
  if (isNegative(span)) {
    throw new StilltimeError(
      'BACKWARDS',
      `Time cannot pass by ${show(duration)}, which is negative. To move the date back, use \`time.shift(...)\`.`,
    )
  }
  return () => spanToMs(span, clock.now.wallMs(), clock.effectiveZone())
}

/** Takes the zone that a `when` came to. */
function takeZone(clock: VirtualClock, { zone, isNamed }: Moments): void {
  clock.setZone(zone, !isNamed && (!clock.zone || clock.zoneIsImplied))
}

function advanceToMoment(clock: VirtualClock, when: unknown): Advance {
  const nowMs = clock.now.wallMs()
  if (Array.isArray(when)) {
    throw new StilltimeError('INVALID_TIME', `Time can advance to one moment, not to ${show(when)}. Pass one of them.`)
  }
  const moments = readWhen(when, clock.zone, false, () => nowMs)
  const targetMs = moments.epochsMs[0] as number
  if (targetMs < nowMs) {
    const [target, now] = [targetMs, nowMs].map((ms) => formatInstant(ms, clock.effectiveZone()))
    throw new StilltimeError(
      'BACKWARDS',
      `Time cannot advance to ${target}: it is already ${now}. To move the date back, use \`time.set(...)\`.`,
    )
  }
  takeZone(clock, moments)
  return advanceBy(clock, targetMs - nowMs)
}

/** Bad input rejects, as it would from an async function, with no extra turn for good input. */
function promised<Result>(start: () => Promise<Result>): Promise<Result> {
  try {
    return start()
  } catch (error) {
    return Promise.reject(error)
  }
}

function passFor(time: Time, duration: unknown, plan: typeof advanceBy): Promise<void> {
  return promised(() => {
    const clock = movable(time)
    const ms = forward(clock, duration)
    return clock.advancer.advance(() => plan(clock, ms()))
  })
}

function readsOf(clock: VirtualClock): ReturnType<Time['reads']> {
  if (!clock.settings.trace || !clock.reads) {
    throw new StilltimeError('TRACE_OFF', 'This clock does not record its reads. Start it with `{ trace: true }`.')
  }
  const reads: ClockRead[] = clock.reads
    .recorded()
    .map(({ api, atMs, site }) => ({ api, at: new clock.global.Date(atMs), site: clock.sites.describe(site) }))
  // Hidden while it is 0, so that the list equals a plain array.
  const { dropped } = clock.reads
  return Object.defineProperty(reads, 'dropped', { value: dropped, enumerable: dropped > 0 }) as never
}

function asWork<Result>(work: unknown): () => Result {
  if (typeof work === 'function') return work as () => Result
  if (typeof (work as PromiseLike<Result> | undefined)?.then === 'function') return () => work as Result
  throw new StilltimeError(
    'INVALID_ARGUMENT',
    `\`until\` needs a promise or a function, not ${show(work)}. Pass the work without \`await\` before it.`,
  )
}

function readThrough(clock: VirtualClock, api: string, entry: object): number {
  return clock.readWall(api, entry, true) ?? clock.runtime.realNowMs()
}

/** One getter serves every handle: V8 gives an object with a getter of its own a slow shape. */
const ZONE_PROPERTY: PropertyDescriptor = {
  get(this: Time): string {
    return clockOf(this).effectiveZone().id
  },
  enumerable: true,
  configurable: true,
}

const LOCALE_PROPERTY: PropertyDescriptor = {
  ...ZONE_PROPERTY,
  get(this: Time): string {
    return clockOf(this).appliedLocale ?? engine.machineLocale?.() ?? machineZone().locale()
  },
}

/** The handle that users hold. */
export function createTime(parts: Behind): Time {
  const { clock } = parts
  const restore = (): void => parts.end('restored')
  const clear: Time['clearTimeout'] = (handle) => clearTimer(clock, handle)

  const methods: Omit<Time, 'zone' | 'locale'> = {
    now: function now(): Date {
      return new clock.global.Date(readThrough(clock, 'Clock.now', entryOf(this, now)))
    },
    today: function today(): string {
      return formatLocalDate(readThrough(clock, 'Clock.today', entryOf(this, today)), clock.effectiveZone())
    },
    monotonic: function monotonic(): number {
      return clock.readMonotonic(entryOf(this, monotonic)) + clock.performanceLeadMs()
    },
    sleep: function sleep(duration, options): Promise<void> {
      return sleepOn(clock, entryOf(this, sleep), duration, options)
    },
    setTimeout: function setTimeout(callback, delay, ...args): TimerHandle {
      return startTimer(clock, entryOf(this, setTimeout), 'setTimeout', callback, delay, args)
    },
    setInterval: function setInterval(callback, period, ...args): TimerHandle {
      return startTimer(clock, entryOf(this, setInterval), 'setInterval', callback, period, args)
    },
    clearTimeout: clear,
    clearInterval: clear,
    set(when) {
      const moments = readWhen(when, movable(time).zone, false, () => clock.now.wallMs())
      takeZone(clock, moments)
      clock.setWall(moments.epochsMs)
    },
    shift(duration) {
      const { now } = movable(time)
      now.shiftWall(spanToMs(parseDuration(duration), now.wallMs(), clock.effectiveZone()))
    },
    setZone: (zone) => movable(time).setZone(resolveZone(zone), false),
    setLocale(locale) {
      movable(time).setLocale(resolveLocale(locale))
      if (clock.appliedLocale) parts.prepareForLocale?.()
    },
    advance: (duration) => passFor(time, duration, advanceBy),
    advanceTo: (when) => promised(() => movable(time).advancer.advance(() => advanceToMoment(clock, when))),
    advanceSync(duration) {
      const ms = forward(movable(time), duration)
      clock.advancer.advanceSync(() => advanceBy(clock, ms()))
    },
    skip: (duration) => passFor(time, duration, skipBy),
    next: () => promised(() => movable(time).advancer.advance(() => advanceToNext(clock))),
    runAll: () => promised(() => movable(time).advancer.advance(() => advanceUntilNone(clock))),
    until: (work) => promised(() => movable(time).advancer.until(asWork(work))),
    advanceUntil: (condition, options) =>
      promised(() => advanceUntil(movable(time), condition, forward(clock, withinOf(options))) as Promise<never>),
    onMove: (hook) => onMove(movable(time), hook),
    pending: () =>
      clock.schedule.waiting().map((timer) => ({
        kind: timer.kind,
        dueIn: clock.schedule.dueInMs(timer),
        site: clock.sites.describe(timer.site),
      })),
    reads: () => readsOf(clock),
    restore,
    [DISPOSE]: restore,
  }
  Object.defineProperty(methods, BEHIND, { value: () => parts })
  Object.defineProperty(methods, 'zone', ZONE_PROPERTY)
  const time = Object.defineProperty(methods, 'locale', LOCALE_PROPERTY) as Time
  return time
}
