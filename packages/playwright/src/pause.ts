import { real } from '@stilltime/core'

/** Waits in real time. A `real.sleep` would be taken for the test's own, and named in the note of its time-out. */
export function pause(ms: number): Promise<void> {
  return new Promise((resolve) => real.run(() => setTimeout(resolve, ms)))
}
