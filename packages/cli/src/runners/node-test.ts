import { spawnSync } from 'node:child_process'
import { EventEmitter } from 'node:events'
import { resolve } from 'node:path'
import { Readable } from 'node:stream'
import { projectPath } from '../files.ts'
import { readOrders } from '../probe/orders.ts'
import { record, recordFailure, recordTest } from '../probe/records.ts'

const UPDATE_FLAG = '--test-update-snapshots'
/** Tells a test process which call of `node --test` started it. */
const CALLER_VARIABLE = 'STILLTIME_HUNT_CALLER'

interface TestEvent {
  readonly name: string
  readonly nesting: number
  readonly file?: string
  readonly skip?: unknown
  readonly todo?: unknown
  readonly details?: {
    readonly type?: string
    readonly error?: { readonly failureType?: string; readonly message?: string; readonly cause?: unknown }
  }
}

function onTestEvent(listener: (event: string, data: TestEvent) => void): void {
  Object.defineProperty(Readable.prototype, 'emit', {
    configurable: true,
    writable: true,
    value: function emit(this: Readable, ...args: [event: string | symbol, data: TestEvent]): boolean {
      const [event, data] = args
      if (typeof event === 'string' && event.startsWith('test:') && typeof data?.nesting === 'number') {
        listener(event, data)
      }
      return EventEmitter.prototype.emit.apply(this, args)
    },
  })
}

/** Node has read its flags before any preload runs, so the only way to drop one is to start again. */
export function restartWithoutSnapshotUpdates(): void {
  if (!process.execArgv.includes(UPDATE_FLAG)) return
  record({ type: 'runner', name: 'node:test', snapshotFlags: [UPDATE_FLAG] })
  const args = [...process.execArgv.filter((flag) => flag !== UPDATE_FLAG), ...process.argv.slice(1)]
  process.exit(spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1)
}

/**
 * Keeps `node --test` to the files that this run is for.
 * @param testFile The one file that `node --test` gave this process, if it did.
 */
export function narrowNodeTests(testFile: string | undefined): void {
  const { files, callers = {} } = readOrders()
  if (testFile) {
    if (files && !files.includes(testFile)) process.exit(0)
    record({ type: 'file', file: testFile, caller: process.env[CALLER_VARIABLE] ?? '' })
  } else if (process.execArgv.includes('--test')) {
    const words = JSON.stringify([process.cwd(), process.execArgv, process.argv])
    const caller = process.getBuiltinModule('node:crypto').createHash('sha256').update(words).digest('hex')
    process.env[CALLER_VARIABLE] = caller
    const own = files && callers[caller]?.filter((file) => files.includes(file))
    if (!own || process.execArgv.some((flag) => flag.startsWith('--test-shard'))) return
    record({ type: 'runner', name: 'node:test', snapshotFlags: [] })
    if (own.length === 0) process.exit(0)
    // Later versions of Node read these as patterns. Left as they are, the other files still start, and end at once.
    const paths = own.map(projectPath)
    if (!paths.some((path) => /[*?[\]{}()!]/.test(path))) process.argv.splice(1, Number.POSITIVE_INFINITY, ...paths)
  }
}

/**
 * Records the tests that node:test runs in this process. It listens to the events of the runner's stream, because a
 * reporter cannot be added from outside: Node refuses one more `--test-reporter` than it has destinations for.
 * @param testFile The one file that `node --test` gave this process, if it did.
 */
export function watchNodeTests(testFile: string | undefined): void {
  const titles: string[] = []
  let relaysOtherProcesses = false
  let hasStarted = false
  let hasFailed = false

  function recordEnd({ name, nesting, file: definedIn, skip, todo, details }: TestEvent): void {
    const file = testFile ?? definedIn
    const path = [...titles.slice(0, nesting), name]
    const failure = details?.error
    // The reason for either may be empty.
    if ([skip, todo].some((reason) => reason || reason === '')) {
      record({ type: 'skipped', file, titles: path })
      return
    }
    hasFailed ||= failure !== undefined
    // The subtest or hook that caused these has a record of its own.
    if (failure?.failureType === 'subtestsFailed' || failure?.message?.includes('before its parent')) return
    const thrown = failure?.cause ?? failure?.message
    if (details?.type !== 'suite') recordTest({ file, titles: path }, failure && { thrown })
    else if (failure) recordFailure({ file, titles: path }, thrown)
  }

  onTestEvent((event, data) => {
    relaysOtherProcesses ||= !testFile && data.nesting === 0 && data.file === resolve(String(data.name))
    if (relaysOtherProcesses) return
    if (!hasStarted) record({ type: 'runner', name: 'node:test', snapshotFlags: [] })
    hasStarted = true
    if (event === 'test:start') titles[data.nesting] = data.name
    if (event === 'test:pass' || event === 'test:fail') recordEnd(data)
  })

  if (!testFile) return
  let uncaught: unknown
  process.on('uncaughtExceptionMonitor', (error) => {
    uncaught ??= error
  })
  process.on('exit', (code) => {
    if (code !== 0 && !hasFailed) recordFailure({ file: testFile, titles: [] }, uncaught ?? `Exited with code ${code}`)
  })
}
