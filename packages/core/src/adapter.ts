// What it takes to connect a test runner to the engine.
export { endLoadClock, overrideDefaults, refusalOverStub, startDefaultClock, startLoadClock } from './api/configure.ts'
export {
  type FakeMove,
  type FakeTimers,
  type FakeTimersOptions,
  type FakeTimersRules,
  fakeTimersOf,
} from './api/fake-timers.ts'
export { allowWebWorkers, type PageControls, pageControlsOf } from './api/page-controls.ts'
export { type Controls, controlsOf, retire } from './api/runner-controls.ts'
export { keepOnRealTime, onManualClock, watchImports } from './api/runner-defaults.ts'
export {
  checkClock,
  checkShims,
  currentScope,
  currentTime,
  onClocksChanged,
  openScope,
  type RunnerScope,
  recogniseWaits,
} from './api/runner-scopes.ts'
export { shareEveryClock } from './api/sharing.ts'
export { callFor, follow } from './api/time-handle.ts'
export { isKnownAs, type PackageKind } from './runtime/known-packages.ts'
export { packageOf } from './runtime/scripts.ts'
export { withMaxAge } from './values/cookie-age.ts'
export { nearest } from './values/nearest.ts'
export { show } from './values/show.ts'
export type { TimerCall, WaitFinder, WaitRole } from './virtual/advancing/waits.ts'
export type { Follower, FollowerStatus, Move, NextStep } from './virtual/followers.ts'
export type { Source } from './virtual/settings.ts'
export type { Queue } from './virtual/timers/queued-calls.ts'
