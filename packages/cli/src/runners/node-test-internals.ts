import { AsyncResource } from 'node:async_hooks'
import type { Place, Titled } from './place.ts'

interface Test extends Titled {
  readonly endTime?: bigint | null
  readonly loc?: { readonly file?: string }
}

/** Finds node:test's private class `Test` as its first instance runs, and from then on notes each test that starts. */
function onTestStart(listener: (test: Test) => void): void {
  const { runInAsyncScope } = AsyncResource.prototype
  const notify = (test: Test) => test.constructor.name === 'Test' && test.parent && listener(test)
  let isFound = false
  AsyncResource.prototype.runInAsyncScope = function (this: AsyncResource, ...args: unknown[]) {
    if (!isFound && 'subtests' in this) {
      let prototype = Object.getPrototypeOf(this)
      while (prototype && prototype.constructor.name !== 'Test') prototype = Object.getPrototypeOf(prototype)
      const run = prototype?.run
      isFound = typeof run === 'function'
      if (isFound) {
        notify(this as Test)
        prototype.run = function (this: Test, ...rest: unknown[]) {
          notify(this)
          return run.apply(this, rest)
        }
      }
    }
    return Reflect.apply(runInAsyncScope, this, args)
  }
}

/** @param testFile The one file that `node --test` gave this process, if it did. */
export function followNodeTest(testFile: string | undefined): () => Place | undefined {
  let running: Test[] = []
  const isRunning = (test: Test) => test.endTime == null
  onTestStart((test) => {
    running = [...running.filter(isRunning), test]
  })
  return () => {
    const test = running.findLast(isRunning)
    const file = testFile ?? test?.loc?.file
    return file || test ? { file, test, sharesModules: !testFile } : undefined
  }
}
