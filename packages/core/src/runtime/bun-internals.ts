// All that the engine knows of how Bun differs from Node.
import { StilltimeError } from '../values/errors.ts'
import type { CountedTasks } from './counted-tasks.ts'
import type { Natives } from './natives.ts'

/** Whether this is Bun. */
export const isBun: boolean = globalThis.process?.versions?.bun !== undefined

function stackInCallee(): string {
  return String(new Error().stack)
}

/** JavaScriptCore takes a function off the stack when it ends in a call, as `() => Date.now()` does. */
export const dropsTailCallers: boolean = isBun && !isOnStackAfterTailCall()

function isOnStackAfterTailCall(): boolean {
  const { tailCaller } = { tailCaller: (): string => stackInCallee() }
  return tailCaller().includes('tailCaller')
}

/**
 * Whether a timer that seems to come from one of the runtime's modules does. After a tail call, the module that called
 * the user's function seems to be the caller. Bun's keep real timers to themselves, but for this one.
 */
export function canSetTimers(module: string): boolean {
  return !dropsTailCallers || module === 'node:timers/promises'
}

/** Throws where the caller of a function cannot be known. `feature` is what needs that. */
export function checkCallersAreVisible(feature: string): void {
  if (!dropsTailCallers) return
  throw new StilltimeError(
    'UNSUPPORTED',
    `${feature} must know who reads the time, and Bun hides a function that ends in that call. ` +
      'Run Bun with the variable BUN_JSC_useTailCalls=0.',
  )
}

/** Bun numbers its immediates in order, so a gap between two of ours is someone else's. */
export function numberedImmediates({ nextTask }: Natives): CountedTasks {
  let lastNumber = Number(nextTask(() => {}))
  if (!Number.isInteger(lastNumber)) {
    throw new StilltimeError(
      'UNSUPPORTED',
      'An advance must see whether immediates are waiting, and this Bun does not number them as the tested version ' +
        'does. Use `time.advanceSync(...)`, or upgrade Bun.',
    )
  }
  const book = (task: () => void): boolean => {
    const before = lastNumber
    lastNumber = Number(nextTask(task))
    return lastNumber !== before + 1
  }
  return { book, bookNext: book }
}
