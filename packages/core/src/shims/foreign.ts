import { StilltimeError } from '../values/errors.ts'

/** The marks that other tools leave on their stand-ins. */
interface Marks {
  readonly clock?: { readonly uninstall?: unknown }
  readonly isFake?: unknown
  readonly isMock?: unknown
  readonly isSinonProxy?: unknown
  readonly _isMockFunction?: unknown
  readonly getMockImplementation?: () => (() => unknown) | undefined
}

function refuse(found: string, remove: string): never {
  throw new StilltimeError(
    'FOREIGN_FAKE',
    `A clock cannot start on top of ${found}. Remove ${remove}, or undo it first.`,
  )
}

function isMockFunction(value: unknown): boolean {
  return (value as Marks | undefined)?._isMockFunction === true
}

/** Whether `value` is a spy of Jest's, Vitest's or Sinon's. */
export function isSpy(value: unknown): boolean {
  return typeof value === 'function' && (isMockFunction(value) || (value as Marks).isSinonProxy === true)
}

/** Whether a stand-in for `Date.now` gives a time of its own. A plain spy passes the call on, and is welcome. */
function isStub(now: Marks & (() => unknown), expectedMs: () => number): boolean {
  // A mock's implementation can be tried without adding a call to its record.
  const implementation = now._isMockFunction ? now.getMockImplementation?.() : now
  return implementation !== undefined && !(Math.abs(Number(implementation()) - expectedMs()) < 1000)
}

function isInFakeAsync(global: object): boolean {
  const { Zone } = global as { Zone?: { current?: { get?(key: string): unknown } } }
  return Boolean(Zone?.current?.get?.('FakeAsyncTestZoneSpec'))
}

/** Throws if another tool's fake timers are in place. */
export function refuseForeignTimers(global: typeof globalThis): void {
  const date = global.Date as (DateConstructor & Marks) | undefined
  if (!date) return
  if ((global.setTimeout as Marks | undefined)?.clock?.uninstall || date.isFake || date.clock) {
    refuse(
      "another tool's fake timers",
      'the call to `vi.useFakeTimers()`, `jest.useFakeTimers()` or `sinon.useFakeTimers()`',
    )
  }
  // Nothing else mocks all of these at once.
  if (isMockFunction(global.setTimeout) && [global.clearInterval, global.process?.nextTick].every(isMockFunction)) {
    refuse("Jest's legacy fake timers", 'the call to `jest.useFakeTimers()`')
  }
  if (date.isMock) refuse('the mock timers of `node:test`', 'the call to `mock.timers.enable()`')
  if (isInFakeAsync(global)) {
    throw new StilltimeError(
      'FOREIGN_FAKE',
      "A clock cannot start inside zone.js's `fakeAsync`, which has a fake clock of its own. Declare the date outside " +
        'it, with `useFrozenTime` in the `describe` block, or drop `fakeAsync` and use `await time.advance(…)` for `tick(…)`.',
    )
  }
}

/** Throws if another tool's fake time is in place. `ourDate` and `ourNow` are what stood there when we last looked. */
export function refuseForeignFakes(global: typeof globalThis, ourDate: unknown, ourNow: () => number): void {
  refuseForeignTimers(global)
  const date = global.Date as DateConstructor | undefined
  if (!date) return
  if (date !== ourDate) {
    refuse(
      "another tool's `Date`",
      'the `vi.setSystemTime()`, `MockDate.set()`, `timekeeper.freeze()` or mock of `Date`',
    )
  }
  if (date.now !== ourNow && isStub(date.now, ourNow)) refuse('a stub of `Date.now`', 'the stub')
}
