import { realpathSync } from 'node:fs'
import { restartWithoutSnapshotUpdates, watchNodeTests } from './node-test.ts'
import { record } from './records.ts'
import { huntArguments, RUNNERS } from './runners.ts'

// These start the tests and read no date for them, so reaching one of them alone is reaching nothing.
const LAUNCHER =
  /\/(?:(?:npm|npx)-cli\.js|(?:pnpm|pnpx|yarn(?:-[\d.]+)?|corepack)(?:\.[cm]?js)?|(?:turbo|nx|lerna|cross-env|npm-run-all2?|concurrently)\/(?:(?:dist|src)\/)?(?:bin\/.*|cli\.js))$/

function mainScript(): string {
  try {
    return realpathSync(process.argv[1] ?? '').replaceAll('\\', '/')
  } catch {
    return ''
  }
}

/**
 * Runs in each Node process of a hunt, before its own code, and has a test runner record its results.
 * @returns Whether this process runs the tests. Its descendants then get no probe, since a runner that a test starts
 * is that test's own business.
 */
export function probe(): boolean {
  const script = mainScript()
  if (LAUNCHER.test(script)) return false
  record({ type: 'reached' })

  const runner = RUNNERS.find((candidate) => candidate.script.test(script))
  if (runner) {
    const { args, snapshotFlags } = huntArguments(runner, process.argv.slice(2))
    process.argv.splice(2, Number.POSITIVE_INFINITY, ...args)
    record({ type: 'runner', name: runner.name, snapshotFlags })
    return true
  }

  restartWithoutSnapshotUpdates()
  const isTestProcess = process.env.NODE_TEST_CONTEXT !== undefined
  watchNodeTests(isTestProcess ? process.argv[1] : undefined)
  return isTestProcess
}
