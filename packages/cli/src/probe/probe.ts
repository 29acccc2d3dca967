import { huntArguments, RUNNERS } from '../runners/arguments.ts'
import { relaxCoverageTool } from '../runners/coverage-tools.ts'
import { narrowNodeTests, restartWithoutSnapshotUpdates, watchNodeTests } from '../runners/node-test.ts'
import { isLauncher, mainScript, scriptIndex } from './main-script.ts'
import { readOrders } from './orders.ts'
import { record } from './records.ts'

/**
 * Runs in each Node process of a hunt, before its own code, and has a test runner record its results.
 * @returns Whether this process runs the tests. Its descendants then get no probe, since a runner that a test starts
 * is that test's own business.
 */
export function probe(): boolean {
  const script = mainScript()
  if (isLauncher(script)) return false
  record({ type: 'reached' })

  const orders = readOrders()
  if (orders.skipsCoverage) relaxCoverageTool(script)
  const runner = RUNNERS.find((candidate) => candidate.script.test(script))
  if (runner) {
    const start = scriptIndex() + 1
    const { args, snapshotFlags, version } = huntArguments(runner, script, process.argv.slice(start), orders)
    process.argv.splice(start, Number.POSITIVE_INFINITY, ...args)
    record({ type: 'runner', name: runner.name, version, snapshotFlags })
    return true
  }

  restartWithoutSnapshotUpdates()
  const isTestProcess = process.env.NODE_TEST_CONTEXT !== undefined
  const testFile = isTestProcess ? process.argv[1] : undefined
  narrowNodeTests(testFile)
  watchNodeTests(testFile)
  return isTestProcess
}
