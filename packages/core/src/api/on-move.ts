import { inThisContext } from '../scopes/engine.ts'
import { withRealTimers } from '../scopes/real-timers.ts'
import { StilltimeError } from '../values/errors.ts'
import { show } from '../values/show.ts'
import type { VirtualClock } from '../virtual/virtual-clock.ts'

/** Makes a user's function follow a clock. It gets one call at a time, and of the moves made meanwhile only the last. */
export function onMove(clock: VirtualClock, hook: unknown): () => void {
  if (typeof hook !== 'function') {
    throw new StilltimeError(
      'INVALID_ARGUMENT',
      `\`onMove\` needs a function to call, not ${show(hook)}. Write time.onMove(async (now) => { … }).`,
    )
  }
  const { now } = clock
  // Time stands still until it is done, so a timer on the clock would never wake it.
  const call = inThisContext(() => withRealTimers(() => hook(new clock.global.Date(now.wallMs()))))
  let toldCount = now.moveCount
  let isBusy = false
  let isFollowing = true

  function catchUp(): unknown {
    if (isBusy || !isFollowing || clock.ended || toldCount === now.moveCount) return undefined
    toldCount = now.moveCount
    isBusy = true
    let result: unknown
    try {
      result = call()
    } finally {
      isBusy = result instanceof Promise
    }
    const done = (): void => {
      isBusy = false
    }
    return result instanceof Promise ? result.finally(done).then(catchUp) : catchUp()
  }

  const remove = clock.addFollower({ name: 'an `onMove` function', moved: catchUp })
  return () => {
    isFollowing = false
    remove()
  }
}
