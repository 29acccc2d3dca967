import type { ShimContext } from '../context.ts'
import type { Animations } from './animations.ts'
import type { History } from './history.ts'

/** All that a shim of a browser's own sources knows of the engine. */
export interface PageContext extends ShimContext {
  /** That of the current clock. Undefined if the caller of `entry` gets the real `performance.now()`. */
  historyFor(entry: object): History | undefined
  /** Undefined while they play as with no clock. */
  animations(): Animations | undefined
}
