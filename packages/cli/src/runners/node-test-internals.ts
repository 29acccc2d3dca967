import { AsyncResource } from 'node:async_hooks'
import type { Activity, Titled } from './activity.ts'

interface Test extends Titled {
  readonly endTime?: bigint | null
  readonly loc?: { readonly file?: string }
}

function patchRun(instance: object, listener: (test: Test) => void): boolean {
  let prototype = Object.getPrototypeOf(instance)
  while (prototype && prototype.constructor.name !== 'Test') prototype = Object.getPrototypeOf(prototype)
  const run = prototype?.run
  if (typeof run !== 'function') return false
  prototype.run = function (this: Test, ...args: unknown[]) {
    // Hooks and the root are instances too.
    if (this.constructor.name === 'Test' && this.parent) listener(this)
    return run.apply(this, args)
  }
  return true
}

/** Finds node:test's private class `Test` as its constructor first sets a field, and then notes each test that starts. */
function onTestStart(listener: (test: Test) => void): void {
  Object.defineProperty(AsyncResource.prototype, 'subtests', {
    configurable: true,
    set(this: object, value: unknown) {
      Object.defineProperty(this, 'subtests', { value, writable: true, enumerable: true, configurable: true })
      if (patchRun(this, listener)) Reflect.deleteProperty(AsyncResource.prototype, 'subtests')
    },
  })
}

/** @param testFile The one file that `node --test` gave this process, if it did. */
export function followNodeTest(testFile: string | undefined): () => Activity | undefined {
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
