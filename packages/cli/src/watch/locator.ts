import { isMainThread } from 'node:worker_threads'
import type { Activity } from '../runners/activity.ts'
import { activityInJest } from '../runners/jest-internals.ts'
import { followMocha } from '../runners/mocha-events.ts'
import { followNodeTest } from '../runners/node-test-internals.ts'
import { activityInVitest } from '../runners/vitest-internals.ts'

/** Knows which test file and test a thread is running. Undefined where it runs none, or the runner is not known. */
export class Locator {
  /** Oldest first. Jest and Vitest's vm pools make one for each file, and a test may make more. */
  private realms: WeakRef<object>[] = []
  private readonly inOwnRealm: () => Activity | undefined

  constructor(script: string) {
    const isTestProcess = isMainThread && process.env.NODE_TEST_CONTEXT !== undefined
    if (/\/mocha\/(?:bin|lib)\//.test(script)) this.inOwnRealm = followMocha()
    else this.inOwnRealm = followNodeTest(isTestProcess ? process.argv[1] : undefined)
  }

  addRealm(global: object): void {
    this.realms = [...this.realms.filter((realm) => realm.deref()), new WeakRef(global)]
  }

  /** The realm in which the runner is running tests. */
  realm(): typeof globalThis {
    const found = this.realms
      .map((realm) => realm.deref())
      .findLast((global) => global && (activityInVitest(global) ?? activityInJest(global)))
    return (found ?? globalThis) as typeof globalThis
  }

  activity(): Activity | undefined {
    for (let index = this.realms.length - 1; index >= 0; index--) {
      const global = this.realms[index]?.deref()
      const activity = global && (activityInVitest(global) ?? activityInJest(global))
      if (activity) return activity
    }
    return this.inOwnRealm()
  }
}
