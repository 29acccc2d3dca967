// An animation package runs one frame loop for all its users, and asks for no frame while one is on its way. So that a
// test which ends in mid-animation does not keep that loop from later tests, its frame goes to the next clock.
import type { RealTimers } from '../virtual/timers/real-timers.ts'
import type { Timer } from '../virtual/timers/timer.ts'
import type { VirtualClock } from '../virtual/virtual-clock.ts'
import { type Realm, runIn, type Scope, sharedTable } from './engine.ts'

/** The packages' frames that have outlived the clock on which they were asked for, and where that left them. */
const strayFrames = sharedTable<Realm, Map<Timer, RealTimers>>('strayFrames')

/** Notes the packages' frames that wait in real time for a clock that has ended. */
export function noteStrayFrames(realm: Realm, { schedule }: VirtualClock): void {
  const { leftovers } = schedule
  const frames = leftovers?.packageFrames()
  if (!leftovers || !frames?.length) return
  const waiting = new Map([...(strayFrames.get(realm) ?? [])].filter(([frame]) => frame.isWaiting))
  for (const frame of frames) waiting.set(frame, leftovers)
  strayFrames.set(realm, waiting)
}

/** Whether a realm may have such frames. */
export function hasStrayFrames(realm: Realm): boolean {
  return strayFrames.has(realm)
}

/** Puts those frames on `clock`, as if the code of `scope` had asked for them. */
export function takeStrayFrames(realm: Realm, clock: VirtualClock, scope: Scope): void {
  const frames = strayFrames.get(realm)
  if (!frames || clock.mode === 'real') return
  const { schedule, runtime } = clock
  for (const frame of frames.keys()) {
    if (!frame.isWaiting) {
      frames.delete(frame)
      continue
    }
    // With the same place in the order, it would still count in the queue that it leaves.
    schedule.lastOrder = Math.max(schedule.lastOrder, frame.order)
    frame.owner.disarm(frame)
    const context = runIn(scope, () => runtime.AsyncContext && new runtime.AsyncContext())
    Object.assign(frame, { owner: schedule, context, delayMs: schedule.untilNextFrameMs(), serial: 0, refed: true })
    schedule.arm(frame)
  }
  if (frames.size === 0) strayFrames.delete(realm)
}

/** Puts back on real time those that `clock` has taken, and has not fired. */
export function returnStrayFrames(realm: Realm, { schedule }: VirtualClock): void {
  for (const [frame, leftovers] of strayFrames.get(realm) ?? []) {
    if (frame.owner !== schedule || !frame.isWaiting) continue
    const { order } = frame
    schedule.disarm(frame)
    Object.assign(frame, { order: order + 1, refed: false })
    leftovers.arm(frame)
  }
}
