import { readFileSync, statSync, utimesSync } from 'node:fs'
import { createNativeClock, posixZone, type Timeline } from '@stilltime/core/launcher'

/** A timeline that programs other than Node are on too. */
export interface NativeTimeline {
  readonly timeline: Timeline
  /** False only if it is sure that no program has loaded the library. */
  wasRead(): boolean
  /** Sends the programs back to real time. */
  close(): void
}

/** Throws `UNSUPPORTED`, saying what to install, where libfaketime cannot be used. */
export function withNative(timeline: Timeline): NativeTimeline {
  const course = timeline.course as NonNullable<Timeline['course']>
  const { address, close } = createNativeClock(course, timeline.shared ? 'shared' : 'nobody')
  const wasRead = () => statSync(address.path, { throwIfNoEntry: false })?.atimeMs !== 0
  const forgetReads = () => utimesSync(address.path, 0, 1)
  // Some file systems keep no time of access.
  forgetReads()
  readFileSync(address.path)
  const showsReads = wasRead()
  forgetReads()
  const native = { ...address, tz: posixZone(timeline.zoneId), machineTz: process.env.TZ }
  return { timeline: { ...timeline, native }, wasRead: () => !showsReads || wasRead(), close }
}
