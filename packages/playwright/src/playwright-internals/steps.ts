// A fixture cannot wrap a test's functions, and learns nothing until its teardown, which comes after every `afterEach`.
import type { TestInfo } from '@playwright/test'
import { expectPart } from './version.ts'

/** A hook, a fixture or the body, as Playwright times it. */
interface Runnable {
  /** All that comes after the body shares a time-out of its own. */
  readonly slot?: object
  readonly fixture?: object
}

interface TimedInfo {
  _runWithTimeout(runnable: Runnable, call: () => unknown): Promise<unknown>
}

/** What is told of the functions that Playwright calls for a test, a `beforeAll` or an `afterAll`. */
export interface StepWatcher {
  /** Calls a hook or the body. Fixtures stay outside, since one may start a browser that later tests use. */
  run(call: () => unknown): unknown
  /** Comes as soon as a test's body is over, and again before each clean-up. */
  endBody?(): void
}

/** Tells `watcher` of each step, until the returned function is called. */
export function watchSteps(info: TestInfo, watcher: StepWatcher): () => void {
  const timed = info as unknown as TimedInfo
  const { _runWithTimeout: runWithTimeout } = timed
  expectPart(runWithTimeout, 'TestInfoImpl._runWithTimeout')
  timed._runWithTimeout = (runnable, call) => {
    if (runnable.slot) watcher.endBody?.()
    return runWithTimeout.call(timed, runnable, runnable.fixture ? call : () => watcher.run(call))
  }
  return () => {
    timed._runWithTimeout = runWithTimeout
  }
}
