// An idle BullMQ worker asks Redis for jobs every 5 to 10 seconds, so a month would be half a million steps. But it knows
// when its next job is due. Where its private parts have changed, nothing is passed over, which is slow and still right.
import Module from 'node:module'
import { pathIn } from '../runtime/paths.ts'
import { Patcher } from '../shims/patcher.ts'

type Method = (this: object, ...args: unknown[]) => Promise<unknown>
type Load = (this: { exports?: { Worker?: { prototype: Record<string, unknown> } } }, file: string) => unknown

const WORKER_FILE = /\/bullmq\/dist\/cjs\/classes\/worker\.js$/

/** These set the limit on a blocking read, the look for stalled jobs and the renewal of locks. */
const POLLING_FILE = /\/bullmq\/dist\/cjs\/classes\/(worker|redis-queue-backend|lock-manager|queue-events)\.js$/

/** The BullMQ workers of this thread. */
export class QueueWorkers {
  private readonly patcher = new Patcher()
  private readonly running = new Set<object>()
  /** Those that wait for a job, each with the date of the next that it knows of. */
  private readonly waiting = new Map<object, number>()
  private activeJobCount = 0
  private isWatching = false

  /** Call before the program's own code loads. */
  constructor() {
    const workers = this
    this.patcher.method<Load>(
      Module.prototype,
      'load',
      (load): Load =>
        function (file) {
          const result = load.call(this, file)
          if (file.endsWith('worker.js') && WORKER_FILE.test(pathIn(file)))
            workers.watch(this.exports?.Worker?.prototype)
          return result
        },
    )
  }

  /** The date before which their polling can find nothing: Infinity if no job is delayed. Undefined if any is at work. */
  get idleUntilMs(): number | undefined {
    if (!this.isWatching || this.activeJobCount > 0) return undefined
    if ([...this.running].some((worker) => !this.waiting.has(worker))) return undefined
    return Math.min(...this.waiting.values())
  }

  /** Whether the timers that a file sets only poll. */
  polls(file: string | undefined): boolean {
    return file !== undefined && POLLING_FILE.test(file)
  }

  private watch(prototype: Record<string, unknown> | undefined): void {
    if (!prototype || !['run', 'waitForJob', 'processJob'].every((name) => typeof prototype[name] === 'function'))
      return
    const during = (name: string, begin: (worker: object, args: unknown[]) => () => unknown): void =>
      void this.patcher.method<Method>(
        prototype,
        name,
        (method): Method =>
          function (...args) {
            const end = begin(this, args)
            return Promise.resolve(method.apply(this, args)).finally(end)
          },
      )
    during('run', (worker) => {
      // A second call is refused, and the first goes on.
      const isFirst = !this.running.has(worker)
      this.running.add(worker)
      return () => isFirst && this.running.delete(worker)
    })
    during('waitForJob', (worker, args) => {
      const dueMs = args.at(-1)
      if (typeof dueMs === 'number') this.waiting.set(worker, dueMs || Number.POSITIVE_INFINITY)
      return () => this.waiting.delete(worker)
    })
    during('processJob', () => {
      this.activeJobCount++
      return () => this.activeJobCount--
    })
    this.isWatching = true
  }
}
