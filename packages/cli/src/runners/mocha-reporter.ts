import { readOrders } from '../probe/orders.ts'
import { record, recordFailure, recordTest } from '../probe/records.ts'
import { type Titled, titlesOf } from './activity.ts'

interface Runnable extends Titled {
  readonly type?: string
  readonly file?: string
  /** A parallel run's copy of a test has this, and only one level of parents. */
  titlePath?(): string[]
}

interface Suite extends Runnable {
  suites: Suite[]
  tests: Runnable[]
  bail(isOn: boolean): void
}

interface Runner {
  readonly suite: Suite
  isParallelMode?(): boolean
  on(event: 'pass' | 'fail' | 'pending' | 'end', listener: (runnable: Runnable, thrown?: unknown) => void): void
}

/** Before Mocha 6 no flag undoes a `--bail` in mocha.opts. */
function neverBail(suite: Suite): void {
  suite.bail(false)
  suite.suites.forEach(neverBail)
}

/** In one process every file has been loaded, and so keeps its root hooks and globals for the rest. */
function narrow(runner: Runner, toLoad: string[] | undefined, files: ReadonlySet<string>): void {
  const isWanted = ({ file }: Runnable) => file === undefined || files.has(file)
  runner.suite.suites = runner.suite.suites.filter(isWanted)
  runner.suite.tests = runner.suite.tests.filter(isWanted)
  if (runner.isParallelMode?.()) toLoad?.splice(0, toLoad.length, ...toLoad.filter((file) => files.has(file)))
}

/** Records each test of a Mocha run. */
export default class MochaReporter {
  constructor(runner: Runner, options?: { files?: string[] }) {
    const { files } = readOrders()
    if (files) narrow(runner, options?.files, new Set(files))
    neverBail(runner.suite)
    const originOf = (test: Runnable) => ({ file: test.file, titles: test.titlePath?.() ?? titlesOf(test) })
    runner.on('pass', (test) => recordTest(originOf(test), undefined))
    runner.on('pending', (test) => record({ type: 'skipped', ...originOf(test) }))
    runner.on('end', () => record({ type: 'finished' }))
    runner.on('fail', (runnable, thrown) => {
      if (runnable.type === 'test') recordTest(originOf(runnable), { thrown })
      else recordFailure(originOf(runnable), thrown)
    })
  }
}
