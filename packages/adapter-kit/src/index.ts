export { Block, type Host, type Phase } from './blocks.ts'
export { bridgeTimers } from './bridge/bridge.ts'
export { shareWithDom } from './dom/share.ts'
export { inject, isThenable } from './fixtures/context.ts'
export { parameterStyle, type UserFunction } from './fixtures/parameters.ts'
export { blockPlace, createFileFixtures, FixtureTestRun, type Place } from './fixtures/places.ts'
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
export { forwardingTime } from './forwarding-time.ts'
export { withFrameworkHint } from './frameworks/hints.ts'
export { supportFrameworks } from './frameworks/support.ts'
export { inProxyZone, watchForProxyZone } from './frameworks/zone-js.ts'
export { findHost, publishHost, requireHost, type Setup, withdrawHost } from './host.ts'
export { addNoteToStack, type Failure, hideOwnFrames } from './notes.ts'
export { ownStarters } from './starters.ts'
export { errorsOf, type FailureFinder, TestRun } from './test-run.ts'
export { supportTestingLibrary } from './testing-library.ts'
export { useFrozenTime, useRunningTime } from './use-time.ts'
