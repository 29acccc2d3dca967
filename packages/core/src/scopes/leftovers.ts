import type { Around } from '../virtual/timers/timer.ts'
import type { VirtualClock } from '../virtual/virtual-clock.ts'
import { createScope, engine, enteredScope, runIn, type Scope } from './engine.ts'

/** Whether a `leftover` scope is part of a test that is still cleaning up, and has a clock. */
function isInTestWithClock({ parent }: Scope): boolean {
  if (parent?.kind === 'test') return parent.clocks.length > 0
  return parent?.kind === 'private' && isInTestWithClock(parent)
}

/** Moves the calling code into the scope of a leftover timer that has just woken it, if one has. */
export function joinWakingLeftover(): void {
  engine.joinLeftover?.()
}

/** The clock whose leftover timer, or whose run-out, started the calling code, if one did. Timers that the code sets join those. */
export function leftoverClockHere(): VirtualClock | undefined {
  if (!engine.hasLeftovers) return undefined
  const scope = enteredScope()
  const clock = scope?.leftBy
  if (!clock?.ended) return clock
  // A leftover that ends a test takes the runner along, and what that calls after the file must be able to wait.
  return clock.end.stage === 'cancelled' || isInTestWithClock(scope as Scope) ? undefined : clock
}

/** Closed from the start, so that it has no say in which clock's date the code reads. */
function leftoverScope(clock: VirtualClock, parent: Scope | undefined): Scope {
  if (parent?.leftBy) return parent
  return Object.assign(createScope('leftover', parent ?? engine.root), { open: false, leftBy: clock })
}

/**
 * After `await sleep(100)`, code goes on in the async context that awaited, not in the timer's. So until the promise jobs
 * of this turn are done, code of the timer's own scope, or of any that has closed, joins the leftover's scope when it next
 * makes a promise or a timer.
 */
function claimAwaiters(clock: VirtualClock, home: Scope | undefined): void {
  const { runtime, storage } = engine
  if (!storage) return
  const join = (): void => {
    const scope = enteredScope()
    if (scope && !scope.leftBy && (scope === home || !scope.open)) storage.enterWith(leftoverScope(clock, scope).token)
  }
  let stopHook: (() => void) | undefined
  const stop = (): void => {
    stopHook?.()
    if (engine.joinLeftover === join) engine.joinLeftover = undefined
  }
  // A next-tick that a promise job books comes after every other promise job.
  void Promise.resolve().then(() => runtime.process?.nextTick(stop))
  engine.joinLeftover = join
  stopHook = runtime.onNewPromise(join)
}

/** Calls the callbacks of a clock that is ending or has ended so that what they start stays with that clock. */
export function asLeftoverOf(clock: VirtualClock): Around {
  return (call) => {
    const home = enteredScope()
    engine.hasLeftovers = true
    try {
      runIn(leftoverScope(clock, home), call)
    } finally {
      claimAwaiters(clock, home?.leftBy ? home.parent : home)
    }
  }
}

/** The ended clocks that may have left timers in `scope`. */
export function endedClocksOf(scope: Scope): VirtualClock[] {
  return scope.leftovers?.flatMap(({ ref }) => ref.deref() ?? []) ?? []
}

/** Only clean-ups are to come in a test's scope. */
export function endBody(scope: Scope): void {
  if (scope.bodyIsOver) return
  scope.bodyIsOver = true
  for (const clock of endedClocksOf(scope)) clock.end.reach('cleaning up')
}

/** Makes the timers that an ended clock has left the business of `scope`. */
export function keepLeftovers(scope: Scope, clock: VirtualClock): void {
  if (scope === engine.root || !clock.schedule.leftovers) return
  scope.leftovers ??= []
  scope.leftovers.push({ ref: new WeakRef(clock), held: clock, isFromBelow: false })
  if (scope.bodyIsOver) clock.end.reach('cleaning up')
}

/** Cancels the leftovers that have come to `scope` from scopes below it, and with `ownToo` its own clocks'. */
export function endLeftovers(scope: Scope, ownToo: boolean): void {
  const all = scope.leftovers ?? []
  scope.leftovers = ownToo ? undefined : all.filter(({ isFromBelow }) => !isFromBelow)
  for (const { ref, isFromBelow } of all) if (ownToo || isFromBelow) ref.deref()?.end.reach('cancelled')
}

/** When a scope closes, its leftovers go to the one around it. Those of a file, the outermost block, end. */
export function passLeftoversOn(scope: Scope, parent: Scope): void {
  if (!scope.leftovers) return
  for (const left of scope.leftovers) {
    left.isFromBelow = true
    if (scope.kind !== 'private') {
      left.held?.end.reach('set aside')
      left.held = undefined
    } else if (parent.bodyIsOver) left.held?.end.reach('cleaning up')
  }
  if (parent !== engine.root) {
    parent.leftovers ??= []
    for (const left of scope.leftovers) parent.leftovers.push(left)
  } else if (scope.kind === 'block') endLeftovers(scope, true)
  scope.leftovers = undefined
}
