// What a note says to do. Wrong advice is worse than none, so each piece is given only where it can be the cause.
import { isKnownAs } from '../../runtime/known-packages.ts'
import { packageOf } from '../../runtime/scripts.ts'
import { formatDuration } from '../../values/format.ts'
import { show } from '../../values/show.ts'
import type { AdvanceQueue } from '../../virtual/advancing/advance-queue.ts'
import type { Timer } from '../../virtual/timers/timer.ts'
import type { VirtualClock } from '../../virtual/virtual-clock.ts'
import { workLines } from './lines.ts'

/** An advance of this many steps was slow for their number, unless it got stuck in one of the first few. */
const MANY_STEPS = 100
const FEW_STEPS = 10

/** The timer that an advance has to fire most often. */
export function busiestTimer({ schedule }: VirtualClock): Timer | undefined {
  const waiting = schedule.waiting()
  return waiting.filter(({ kind }) => kind === 'setInterval').sort((a, b) => a.delayMs - b.delayMs)[0] ?? waiting[0]
}

function advanceLines(clock: VirtualClock, { stepCount, targetMs }: AdvanceQueue, timedOut: boolean): string[] {
  const { followers, now, runtime, sites } = clock
  const head = 'An advance was still under way'
  if (!timedOut) return [`${head}. Check that it has \`await\` before it.`]
  const own = busiestTimer(clock)
  const theirs = followers?.nextTimer?.timer
  const isTheirs = theirs && theirs.dueIn < (own?.delayMs ?? Number.POSITIVE_INFINITY)
  const busiest = isTheirs ? `${theirs.kind}${theirs.site ? `, from ${theirs.site}` : ''}` : own && sites.name(own)
  const stepMs = (isTheirs ? theirs.dueIn : own?.delayMs) || 1
  const stepsLeft = Number.isFinite(targetMs) ? ((targetMs as number) - now.elapsedMs()) / stepMs : 0
  if (busiest && stepCount >= FEW_STEPS && stepCount + stepsLeft >= MANY_STEPS) {
    return [
      `${head}, after ${stepCount} steps. The busiest timer: ${busiest}.`,
      'Use `await time.skip(...)`, which jumps and fires each due timer once, or advance by less.',
    ]
  }
  const follower = followers?.awaited ?? followers?.busy
  if (follower) return [`${head}, and was waiting for ${follower.name}.`]
  const work = workLines(clock, runtime.work.describe())
  return work.length > 0 ? [`${head}, with real work in flight:`, ...work] : [`${head}.`]
}

/** The timer that a test is most likely to be waiting for, if it can be waiting for any. */
function awaitedTimer({ schedule }: VirtualClock): Timer | undefined {
  const waiting = schedule.waiting()
  const own = waiting.filter(({ packageFile }) => packageFile === undefined)
  const isWait = ({ packageFile = '', refed, kind }: Timer): boolean =>
    refed && kind !== 'setInterval' && !isKnownAs(packageOf(packageFile), 'connection keeper')
  // An unref'd timer is seldom what a test waits for, and an unref'd interval or a package's is housekeeping.
  return own.find(({ refed }) => refed) ?? waiting.find(isWait) ?? own.find(({ kind }) => kind !== 'setInterval')
}

function timerLines(clock: VirtualClock, timer: Timer, isInDoubt: boolean): string[] {
  const due = formatDuration(Math.ceil(clock.schedule.dueInMs(timer)))
  const how = `with \`await time.advance('${due}')\`, or wrap the call in \`await time.until(...)\`.`
  const setter = timer.packageFile && packageOf(timer.packageFile)
  // A package with a connection open may only be keeping house.
  if (setter && (isInDoubt || clock.runtime.work.hasConnection())) {
    return isInDoubt ? [] : [`If the test waits for the timer that ${setter} has set, move time ${how}`]
  }
  return [isInDoubt ? `If it was waiting for a timer instead, move time ${how}` : `Move time ${how}`]
}

function timeOutLines(clock: VirtualClock, timer: Timer | undefined): string[] {
  const { work } = clock.runtime
  // A server that has the request and is asleep on the clock is waiting for a timer too.
  const inFlight = workLines(
    clock,
    work.describe().filter(({ isHeldByServer }) => !(timer && isHeldByServer)),
  )
  if (inFlight.length > 0) {
    const head = 'It timed out with real work in flight, which moving time does not hurry:'
    return [head, ...inFlight, ...(timer ? timerLines(clock, timer, true) : [])]
  }
  if (timer) return timerLines(clock, timer, false)
  if (work.realSleepCount > 0) return ['It timed out during a `real.sleep`, which moving time does not hurry.']
  if (clock.followers?.haveStatus || clock.mode === 'real' || clock.advancer.history.selfFiredCount > 0) return []
  return [
    'It timed out with nothing in sight that could wake it: no I/O in flight, and no timer that it can be waiting for.',
    'Look for a promise that never settles, or a message or an event that never comes.',
  ]
}

/** What to do about a failure under `clock`. */
export function advice(clock: VirtualClock, timedOut: boolean): string[] {
  const { advancer, now } = clock
  const { history, underWay } = advancer
  if (underWay) return advanceLines(clock, underWay, timedOut)
  if (history.condition) {
    return [
      `\`time.until\` gave ${show(history.condition.value)} at once: it waits for a promise, and calls its function only once.`,
      'To let time pass until something is true, use `await time.advanceUntil(() => …)`.',
    ]
  }
  if (history.selfFiredCount > 0 && clock.wallSpin.count > 0 && now.speed === 0) {
    return [
      'Code also read the date, and while timers fire by themselves a frozen date stands still.',
      'If it waits and then looks at the date, let the date run: `useRunningTime`, or `running: true` in `configure`.',
    ]
  }
  // Where time already jumps from timer to timer, no advance is missing.
  const timer = advancer.moving || (timedOut && clock.mode === 'auto') ? undefined : awaitedTimer(clock)
  if (timedOut) return timeOutLines(clock, timer)
  return timer ? timerLines(clock, timer, false) : []
}

/** Real work that an advance did not wait for, or not for long enough. */
export function passedWorkLines(clock: VirtualClock): string[] {
  const { passedWork, hasWaitedForWork } = clock.advancer.history
  if (passedWork.length === 0) return []
  const work = workLines(clock, passedWork)
  return hasWaitedForWork
    ? [
        'Time held still for `ioWait` and then went on, with real work in flight:',
        ...work,
        'If that work is only slow, raise `ioWait`.',
      ]
    : [
        'An advance went on while real work was in flight:',
        ...work,
        'For `await time.advance(...)` to let the work of each timer finish, give the clock `awaitIo: true`.',
      ]
}
