// Jest, and Vitest's vm pools, run tests in a sandbox. A DOM's own code is loaded outside it, and uses the globals there.
import { shareClockWithDom } from './clock.ts'
import { shareTimersWithDom } from './timers.ts'

/** Puts the DOM behind `window`, if it has one, on that window's clocks, until the returned function is called. */
export function shareWithDom(window: object, outerGlobal: typeof globalThis): () => void {
  const releases =
    'document' in window ? [shareClockWithDom, shareTimersWithDom].map((share) => share(window, outerGlobal)) : []
  return () => {
    for (const release of releases) release()
  }
}
