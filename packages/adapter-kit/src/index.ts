export { Block, type Phase } from './blocks.ts'
export { bridgeTimers } from './bridge.ts'
export { inject, isThenable } from './fixtures/context.ts'
export { parameterStyle, type UserFunction } from './fixtures/parameters.ts'
export { blockPlace, createFileFixtures, errorsOf, FixtureTestRun, type Place } from './fixtures/places.ts'
export type { FileFixtures } from './fixtures/resolver.ts'
export { extendTable, type FixtureTable, NO_FIXTURES } from './fixtures/table.ts'
export type {
  Extended,
  Fixture,
  FixtureOptions,
  Fixtures,
  Inferred,
  TimeContext,
  UnstatedFixtures,
  Use,
} from './fixtures/types.ts'
export { wrapUserFunction } from './fixtures/wrap.ts'
export { findHost, type Host, ownStarters, publishHost, requireHost, type Setup, withdrawHost } from './host.ts'
export { addNoteToStack, hideOwnFrames } from './notes.ts'
export { TestRun } from './test-run.ts'
export { supportTestingLibrary } from './testing-library.ts'
export { useFrozenTime, useRunningTime } from './use-time.ts'
