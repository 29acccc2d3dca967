import { StilltimeError } from '../values/errors.ts'
import { type ActiveClock, engine, enteredScope, type Scope } from './engine.ts'
import { holdsClock, scopeHere } from './scope.ts'

/** The test whose code is calling, if that test is over. */
export function endedTestHere(): Scope | undefined {
  for (let scope = enteredScope(); scope; scope = scope.parent) {
    if (scope.kind === 'test') return scope.open ? undefined : scope
  }
  return undefined
}

export function testEnded(action: string): StilltimeError {
  return new StilltimeError(
    'TEST_ENDED',
    `This code belongs to a test that has ended, so it cannot ${action}: a later test would be affected. ` +
      'Make the test await all the work that it starts, or give it a longer time-out.',
  )
}

/** With no async context to follow, a clock is safe only when nothing that overlaps it has one too. */
function clashes(owner: Scope, isPrivate: boolean): boolean {
  const isGuess = engine.syncScope === undefined
  if (isPrivate && owner.kind === 'private' && engine.syncScope !== owner) return true
  for (let scope = owner; scope.parent; scope = scope.parent) {
    const rivals = scope.parent.children.filter((child) => child !== scope)
    if (rivals.some((rival) => isGuess || holdsClock(rival))) return true
  }
  return isGuess && owner.children.length > 0
}

/** The scope that a new clock, or with `isPrivate` a new `withTime` scope, goes into. Throws if there may be none. */
export function scopeForNewClock(isPrivate: boolean): Scope {
  if (endedTestHere()) throw testEnded('start a clock')
  let scope = scopeHere()
  while (!isPrivate && scope.kind === 'real') scope = scope.parent as Scope
  if (!engine.storage && clashes(scope, isPrivate)) {
    throw new StilltimeError(
      'CONCURRENT_CLOCKS',
      'A clock cannot start here: other tests or `withTime` calls are running at the same time, and a browser ' +
        'cannot tell their code apart. Run them one after another, or give each its own `createClock()`.',
    )
  }
  return scope
}

export function attach(active: ActiveClock, scope: Scope): void {
  scope.clocks.push(active)
  active.realm.clockCount++
  engine.version++
}

export function detach(active: ActiveClock, scope: Scope): void {
  const { clocks } = scope
  if (clocks.at(-1) === active) clocks.pop()
  else clocks.splice(clocks.indexOf(active), 1)
  active.realm.clockCount--
  active.realm.answer = undefined
  engine.version++
}
