import { findHost, publishHost, supportTestingLibrary } from '@stilltime/adapter-kit'
import { install } from '@stilltime/core'
import { endLoadClock } from '@stilltime/core/adapter'
import Mocha from 'mocha'
import { MochaProcess } from './mocha-process.ts'
import { checkMochaVersion } from './mocha-version.ts'

function start(): MochaProcess {
  checkMochaVersion(Mocha)
  const started = new MochaProcess()
  install()
  supportTestingLibrary(globalThis)
  publishHost(started)
  started.watchSuites(Mocha.Suite.prototype)
  started.watchRunnables(Mocha.Runnable.prototype)
  return started
}

const host = findHost<MochaProcess>() ?? start()

/** Mocha's root hooks. */
export const mochaHooks: { beforeAll(this: Mocha.Context): void } = {
  beforeAll: function stilltime(): void {
    // The Mocha that is running may be another copy than the one that this package finds.
    host.watchRunnables(Object.getPrototypeOf(Object.getPrototypeOf(this.runnable())))
    endLoadClock()
  },
}

/** Under `--parallel` the main process loads no test file, and its reporters need the real time. */
export function mochaGlobalSetup(): void {
  endLoadClock()
}
