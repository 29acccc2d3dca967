// What it takes to connect a test runner to the engine.
export { startDefaultClock } from './api/configure.ts'
export { type Controls, controlsOf } from './api/runner-controls.ts'
export {
  checkClock,
  checkShims,
  currentScope,
  currentTime,
  onClocksChanged,
  openScope,
  type RunnerScope,
} from './api/runner-scopes.ts'
