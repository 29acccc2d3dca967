// All that we know of the insides of Testing Library and of React's scheduler: where, and how, they set their timers.
import { StilltimeError } from '@stilltime/core'
import { recogniseWaits, type TimerCall, type WaitFinder, type WaitRole } from '@stilltime/core/adapter'

/** An installed package, or in Vitest's browser mode the file that Vite bundled it into. */
const TESTING_LIBRARY = /\/node_modules\/@testing-library\/([^/]+)\/|\/deps\/@testing-library_/

const REACT_SCHEDULER = /\/node_modules\/scheduler\//

/** Bundlers put `waitFor` in files with made-up names, where only these messages tell its two timers apart. */
const DEADLINE_MESSAGE = 'Timed out in waitFor.'
const POLL_MESSAGE = 'fake timers while using waitFor'

const sourceOf = Function.prototype.toString

function changed(file: string): never {
  throw new StilltimeError(
    'UNSUPPORTED',
    `The \`waitFor\` in ${file} does not set its time-out as the tested versions of Testing Library do, so time could ` +
      'not pass while it waits. Call it inside `real.run`, or upgrade stilltime.',
  )
}

/**
 * Lets time pass while Testing Library waits: in `waitFor`, `findBy…` and user-event.
 *
 * Its own support for fake timers is left off. That needs a `jest` global and a mark on `setTimeout`, which concurrent
 * tests would share, and it uses up the time-out in a loop that gives real I/O no chance to answer.
 * @param otherwise Asked about each timer that is not one of these.
 */
export function supportTestingLibrary(global: typeof globalThis, otherwise?: WaitFinder['roleOf']): void {
  /** Jest's jsdom has no `setImmediate`, so React renders from a timer there. */
  const rendersFromTimers = (): boolean => 'process' in global && !('setImmediate' in global)
  /** `waitFor` sets its deadline just before its poll. */
  let deadlineFile: string | undefined

  function roleOf({ file, kind, callback, delayMs }: TimerCall): WaitRole | undefined {
    if (kind !== 'setTimeout' && kind !== 'setInterval') return undefined
    // Were React's timer dropped, it would never set another.
    if (REACT_SCHEDULER.test(file)) return kind === 'setTimeout' && delayMs === 0 ? 'task' : undefined
    const library = TESTING_LIBRARY.exec(file)
    if (!library && !('document' in global)) return undefined
    const source = sourceOf.call(callback)
    if (kind === 'setInterval') {
      if (!source.includes(POLL_MESSAGE)) return library ? 'poll' : undefined
      return deadlineFile === file ? 'poll' : changed(file)
    }
    if (library?.[1] === 'dom' || source.includes(DEADLINE_MESSAGE)) {
      deadlineFile = file
      return 'deadline'
    }
    if (!library) return undefined
    return library[1] === 'react' && delayMs === 0 && rendersFromTimers() ? 'flush' : 'pause'
  }

  recogniseWaits(global, { roleOf: (call) => roleOf(call) ?? otherwise?.(call) })
}
