import { endedTestHere, testEnded } from '../scopes/ownership.ts'
import { isNegative, parseDuration, spanToMs } from '../values/duration.ts'
import { StilltimeError } from '../values/errors.ts'
import { formatInstant, formatLocalDate } from '../values/format.ts'
import { show } from '../values/show.ts'
import { resolveZone } from '../values/zone.ts'
import { overSleep, type Passage, through, toNextTimer, toTheEnd } from '../virtual/passage.ts'
import type { ClockRead, Time } from '../virtual/time.ts'
import type { VirtualClock } from '../virtual/virtual-clock.ts'
import { clearTimer, sleepOn, startTimer } from './clock-timers.ts'
import { readWhen } from './moments.ts'

const CLOCK = Symbol.for('stilltime.time.clock')

// Node 20 calls it this until the language has it.
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for('Symbol.dispose')

/** The clock behind a handle, whichever copy of the package made it. */
export function clockOf(time: Time): VirtualClock {
  return Reflect.get(time, CLOCK)
}

export function running(clock: VirtualClock): VirtualClock {
  if (clock.spansTests && endedTestHere()?.abandoned) throw testEnded('move a clock')
  if (!clock.ended) return clock
  throw new StilltimeError(
    'CLOCK_ENDED',
    'This clock has ended, so it cannot be moved. It ends at `restore()`, or with the test that started it: ' +
      'start a new one.',
  )
}

/** Checks `duration` now, and measures it when its turn comes: a day or a month depends on where it starts. */
function forward(clock: VirtualClock, duration: unknown): () => number {
  const span = parseDuration(duration)
  if (isNegative(span)) {
    throw new StilltimeError(
      'BACKWARDS',
      `Time cannot pass by ${show(duration)}, which is negative. To move the date back, use \`time.shift(...)\`.`,
    )
  }
  return () => spanToMs(span, clock.timeline.wallMs(), clock.effectiveZone())
}

function passageTo(clock: VirtualClock, when: unknown): Passage {
  const nowMs = clock.timeline.wallMs()
  if (Array.isArray(when)) {
    throw new StilltimeError('INVALID_TIME', `Time can advance to one moment, not to ${show(when)}. Pass one of them.`)
  }
  const { epochsMs, zone } = readWhen(when, clock.zone, false, () => nowMs)
  const targetMs = epochsMs[0] as number
  if (targetMs < nowMs) {
    const [target, now] = [targetMs, nowMs].map((ms) => formatInstant(ms, clock.effectiveZone()))
    throw new StilltimeError(
      'BACKWARDS',
      `Time cannot advance to ${target}: it is already ${now}. To move the date back, use \`time.set(...)\`.`,
    )
  }
  clock.setZone(zone)
  return through(clock, targetMs - nowMs)
}

/** Bad input rejects, as it would from an async function, with no extra turn for good input. */
function promised<Result>(start: () => Promise<Result>): Promise<Result> {
  try {
    return start()
  } catch (error) {
    return Promise.reject(error)
  }
}

function passFor(clock: VirtualClock, duration: unknown, plan: typeof through): Promise<void> {
  return promised(() => {
    const ms = forward(running(clock), duration)
    return clock.mover.take(() => plan(clock, ms()))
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

/** The handle that users hold. `restore` ends the clock. */
export function createHandle(clock: VirtualClock, restore: () => void): Time {
  const now = (): Date => new clock.global.Date(readThrough(clock, 'Clock.now', now))
  const today = (): string => formatLocalDate(readThrough(clock, 'Clock.today', today), clock.effectiveZone())
  const sleep: Time['sleep'] = (duration, options) => sleepOn(clock, sleep, duration, options)
  const setTimeout: Time['setTimeout'] = (callback, delay, ...args) =>
    startTimer(clock, setTimeout, 'setTimeout', callback, delay, args)
  const setInterval: Time['setInterval'] = (callback, period, ...args) =>
    startTimer(clock, setInterval, 'setInterval', callback, period, args)
  const clear: Time['clearTimeout'] = (handle) => clearTimer(clock, handle)

  const time: Time = {
    now,
    today,
    monotonic: () => clock.performanceNowMs(),
    get zone() {
      return clock.effectiveZone().id
    },
    sleep,
    setTimeout,
    setInterval,
    clearTimeout: clear,
    clearInterval: clear,
    set(when) {
      const { epochsMs, zone } = readWhen(when, running(clock).zone, false, () => clock.timeline.wallMs())
      clock.setZone(zone)
      clock.setWall(epochsMs)
    },
    shift(duration) {
      const { timeline } = running(clock)
      timeline.shiftWall(spanToMs(parseDuration(duration), timeline.wallMs(), clock.effectiveZone()))
    },
    setZone: (zone) => running(clock).setZone(resolveZone(zone)),
    advance: (duration) => passFor(clock, duration, through),
    advanceTo: (when) => promised(() => running(clock).mover.take(() => passageTo(clock, when))),
    advanceSync(duration) {
      const ms = forward(running(clock), duration)
      clock.mover.takeSync(() => through(clock, ms()))
    },
    skip: (duration) => passFor(clock, duration, overSleep),
    next: () => promised(() => running(clock).mover.take(() => toNextTimer(clock))),
    runAll: () => promised(() => running(clock).mover.take(() => toTheEnd(clock))),
    until: (work) => promised(() => running(clock).mover.until(asWork(work))),
    pending: () =>
      clock.schedule
        .waiting()
        .map((timer) => ({ kind: timer.kind, dueIn: clock.dueInMs(timer), site: clock.sites.describe(timer.site) })),
    reads: () => readsOf(clock),
    restore,
    [DISPOSE]: restore,
  }
  return Object.defineProperty(time, CLOCK, { value: clock })
}
