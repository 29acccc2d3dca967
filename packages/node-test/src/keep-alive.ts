import { clearInterval, setInterval } from 'node:timers'
import { real } from '@stilltime/core'
import { onClocksChanged } from '@stilltime/core/adapter'

// Saved at load, before any fake timers.
const [start, stop] = [setInterval, clearInterval]

const HOUR_MS = 3_600_000

/**
 * Holds the process open while `isNeeded`. Gives a function to call when that may have changed, other than by a clock.
 *
 * Neither a `manual` timer nor Node's time-out keeps the event loop going. With only those left, Node would cancel the
 * rest of the file, where one test should time out.
 */
export function keepAliveWhile(isNeeded: () => boolean): () => void {
  let timer: NodeJS.Timeout | undefined
  const update = (): void => {
    if (isNeeded()) timer ??= real.run(() => start(() => {}, HOUR_MS))
    else {
      stop(timer)
      timer = undefined
    }
  }
  onClocksChanged(update)
  return update
}
