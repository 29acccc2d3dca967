import { clearTimeout, setTimeout } from 'node:timers'
import { real } from '@stilltime/core'
import { onClocksChanged } from '@stilltime/core/adapter'

// Saved at load, before any fake timers.
const [start, stop] = [setTimeout, clearTimeout]

/** How long a test with no time-out may wait on nothing else: the default time-out of Jest and Vitest. */
const GRACE_MS = 5000
const MAX_DELAY_MS = 2 ** 31 - 1

/** What the runner is doing: a test that will time out by itself, anything else, or nothing. */
export type Activity = 'timed' | 'untimed' | 'idle'

/**
 * Holds the process open while tests run, once a clock has been used. Gives a function to call when `activity` changes.
 *
 * A `manual` timer, one that a clock has left behind and Node's time-out all let the event loop drain. Before Node 24
 * that cancels the rest of the file.
 */
export function keepAlive(activity: () => Activity): () => void {
  let timer: NodeJS.Timeout | undefined
  let usesClocks = false
  const update = (): void => {
    if (!usesClocks) return
    stop(timer)
    const now = activity()
    if (now !== 'idle') timer = real.run(() => start(() => {}, now === 'timed' ? MAX_DELAY_MS : GRACE_MS))
  }
  onClocksChanged(() => {
    usesClocks = true
    update()
  })
  return update
}
