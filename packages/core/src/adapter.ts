// What it takes to connect a test runner to the engine.
export { endLoadClock, startDefaultClock, startLoadClock } from './api/configure.ts'
export { type Controls, controlsOf, retire } from './api/runner-controls.ts'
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
export { nearest } from './values/nearest.ts'
export { show } from './values/show.ts'
export type { TimerCall, WaitFinder, WaitRole } from './virtual/waits.ts'
