import { recogniseWaits, type TimerCall, type WaitRole } from '@stilltime/core/adapter'

/** An installed package, or in Vitest's browser mode the file that Vite bundled it into. */
const TESTING_LIBRARY = /\/node_modules\/@testing-library\/|\/deps\/@testing-library_/

const REACT_SCHEDULER = /\/node_modules\/scheduler\//

const sourceOf = Function.prototype.toString

function roleOf({ file, kind, callback, delayMs }: TimerCall): WaitRole | undefined {
  // Jest's jsdom has no `setImmediate`, so React renders from a timer. Were one dropped, it would never set another.
  if (REACT_SCHEDULER.test(file)) return kind === 'setTimeout' && delayMs === 0 ? 'task' : undefined
  // Vite puts `waitFor` in a shared bundle with a made-up name, where only its error messages tell it apart.
  const says = (message: string): boolean => sourceOf.call(callback).includes(message)
  const isLibrary = TESTING_LIBRARY.test(file)
  if (kind === 'setInterval') return isLibrary || says('fake timers while using waitFor') ? 'poll' : undefined
  if (kind !== 'setTimeout') return undefined
  if (says('Timed out in waitFor.')) return 'deadline'
  return isLibrary ? 'pause' : undefined
}

/**
 * Lets time pass while Testing Library waits: in `waitFor`, `findBy…` and user-event.
 *
 * Its own support for fake timers is left off. That needs a `jest` global and a mark on `setTimeout`, which concurrent
 * tests would share, and it uses up the time-out in a loop that gives real I/O no chance to answer.
 */
export function supportTestingLibrary(global: typeof globalThis): void {
  recogniseWaits(global, { isLikely: () => 'document' in global, roleOf })
}
