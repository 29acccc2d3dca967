// What `stilltime run --shared` does beside starting its command.
import type { Timeline } from '../processes/timeline.ts'
import { setRealRef } from '../runtime/natives.ts'
import { engine } from '../scopes/engine.ts'
import { addNative, releaseNatives } from './natives.ts'
import { BEAT_MS } from './protocol.ts'

/**
 * Lets tests move a timeline's programs other than Node. Those cannot see that a test was killed, so for as long as this
 * process lives it looks for them, and for those of commands that have ended, as `pg_ctl start` does.
 */
export function serveFolder(folder: string, { native, course }: Timeline): void {
  if (native && course) addNative(folder, native, course)
  const watch = (): void => {
    try {
      releaseNatives(folder)
    } catch {
      // The folder has been removed, which is no reason to stop the command.
    }
    setRealRef(engine.runtime.setTimeout(watch, BEAT_MS), false)
  }
  watch()
}
