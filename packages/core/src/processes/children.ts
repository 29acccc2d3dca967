import { engine } from '../scopes/engine.ts'
import type { Zone } from '../values/zone.ts'
import { type ClockFile, createClockFile } from './clock-file.ts'
import { addLaunchRule } from './launches.ts'
import { preloadFile } from './preload.ts'
import type { Setting } from './timeline.ts'

/** What children need to know of a clock. */
export interface SharedSource {
  wallMs(): number
  /** 0 when frozen. */
  readonly speed: number
  zone(): Zone | undefined
  /** Whether this clock is the caller's. */
  isCurrent(): boolean
}

/** The clock's side of the sharing. */
export interface Sharing {
  /** Call after each change of the wall time or the zone. Children see it once this returns. */
  moved(): void
  /** Sends children back to the machine's time. */
  stop(): void
}

/** Has the Node processes and worker threads that start while a clock is current follow its wall time and zone. */
export function shareWithChildren(source: SharedSource): Sharing {
  // Where it cannot work, fail now and not at the first launch.
  preloadFile()
  let file: ClockFile | undefined

  function publish(to: ClockFile): Setting {
    const course = { epochMs: source.wallMs(), realMs: engine.runtime.realNowMs(), speed: source.speed }
    const zoneId = source.zone()?.kind === 'system' ? undefined : source.zone()?.id
    to.write(course, zoneId)
    return { course, zoneId }
  }

  const removeRule = addLaunchRule((timeline) => {
    if (!source.isCurrent()) return undefined
    file ??= createClockFile()
    return { ...timeline, clock: { ...file.address, atLaunch: publish(file) } }
  })

  return {
    moved() {
      if (file) publish(file)
    },
    stop() {
      removeRule()
      file?.close()
      file = undefined
    },
  }
}
