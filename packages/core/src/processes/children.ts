import { engine } from '../scopes/engine.ts'
import type { Zone } from '../values/zone.ts'
import { type ClockFile, createClockFile } from './clock-file.ts'
import { createNativeClock, findFaketime, type NativeClock } from './faketime.ts'
import { posixZone } from './faketime-variables.ts'
import { addLaunchRule } from './launches.ts'
import { nodeModule } from './node.ts'
import { checkInternals } from './node-internals.ts'
import { preloadFile } from './preload.ts'
import type { Course, Setting } from './timeline.ts'

/** What children need to know of a clock. */
export interface SharedSource {
  /** Whether programs other than Node are to follow too. */
  readonly native?: boolean
  /** The folder through which their timers follow, if they do. */
  timersFolder?(): string | undefined
  wallMs(): number
  /** 0 when frozen. */
  readonly speed: number
  zone(): Zone | undefined
  locale?(): string | undefined
  /** Whether this clock is the caller's. */
  isCurrent(): boolean
}

/** The clock's side of the sharing. */
export interface Sharing {
  /** Call after each change of the wall time, the zone or the locale. Children see it once this returns. */
  moved(): void
  /** Sends children back to the machine's time. */
  stop(): void
}

/** Has the processes and worker threads that start while a clock is current follow its wall time and zone. */
export function shareWithChildren(source: SharedSource): Sharing {
  // Where it cannot work, fail now and not at the first launch.
  checkInternals()
  preloadFile()
  if (source.native) findFaketime({ epochMs: source.wallMs(), speed: source.speed })
  let file: ClockFile | undefined
  let nativeClock: NativeClock | undefined

  function publish(to: ClockFile): Setting & { course: Course } {
    const course = { epochMs: source.wallMs(), realMs: engine.runtime.realNowMs(), speed: source.speed }
    const zoneId = source.zone()?.kind === 'system' ? undefined : source.zone()?.id
    const setting = { course, zoneId, locale: source.locale?.() }
    to.write(setting)
    nativeClock?.write(course)
    return setting
  }

  const removeRule = addLaunchRule((given, _env, isSync) => {
    if (!source.isCurrent()) return undefined
    file ??= createClockFile()
    const atLaunch = publish(file)
    const clock = { ...file.address, atLaunch }
    // Nothing could fire the timers of a child for which this thread is blocked.
    const shared = isSync ? undefined : source.timersFolder?.()
    const timeline = shared ? { ...given, clock, shared, blocksClock: false } : { ...given, clock }
    if (!source.native) return timeline
    nativeClock ??= createNativeClock(atLaunch.course, 'owner')
    const zones = { tz: posixZone(atLaunch.zoneId), machineTz: nodeModule('process').env.TZ }
    return { ...timeline, native: { ...nativeClock.address, ...zones } }
  })

  return {
    moved() {
      if (file) publish(file)
    },
    stop() {
      removeRule()
      file?.close()
      file = undefined
      nativeClock?.close()
    },
  }
}
