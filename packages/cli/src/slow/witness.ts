import timers from 'node:timers'
import type { LayerTimer, TimerLayer, WatcherTools } from '@stilltime/core/launcher'
import { record } from '../probe/records.ts'
import { type Activity, titlesOf } from '../runners/activity.ts'
import { callerFinder, type Reader } from '../watch/callers.ts'
import { sitesApart } from '../watch/sites.ts'
import { sharedMs, totalIdleMs, totalPreemptedMs } from './thread-time.ts'

/** Work that is over sooner may go unnamed. */
const LOOK_EVERY_MS = 2
const COMPUTATION = 'a computation or a blocking call'

// Saved now, since tests replace it and the timer layer will.
const { setInterval } = timers

/** A call that set a timer or read the clock. */
interface Call {
  readonly reader: Reader
  readonly realMs: number
  readonly idleMs: number
  readonly busyMs: number
}

/** Real work, in words once they are needed, and when it was last seen. */
interface Sighting {
  readonly describe: () => string
  readonly realMs: number
}

/**
 * Records the race that each test is likeliest to have lost: the longest of its timers that fired, and of its spans
 * between two reads, during real work.
 */
export class Witness {
  private readonly tools: WatcherTools
  private readonly findCaller: ReturnType<typeof callerFinder>
  private readonly layer: TimerLayer
  private readonly listWork: ReturnType<TimerLayer['watchWork']>
  private readonly callsOfTimers = new WeakMap<LayerTimer, Call>()
  private activity: Activity | undefined
  private global = globalThis
  /** The work that was there before the test, such as a server. */
  private background = new Set<unknown>()
  private seen: Sighting | undefined
  private lastRead: { readonly key: string; readonly call: Call } | undefined
  private readElsewhere: Call | undefined
  private bestWeight = 0
  /** The time spent on listing work. */
  private lookingMs = 0
  private lastLaunch: Reader | undefined
  /** The test's threads that are running, with who started each. The watch on work leaves threads out. */
  private readonly workers = new Map<object, Reader>()

  constructor(tools: WatcherTools, layer: TimerLayer) {
    this.tools = tools
    this.findCaller = callerFinder(tools)
    this.layer = layer
    this.listWork = layer.watchWork()
    setInterval(() => this.look(), LOOK_EVERY_MS).unref()
    process.on('worker', (worker) => {
      if (this.lastLaunch) this.workers.set(worker, this.lastLaunch)
      worker.once('exit', () => this.workers.delete(worker))
    })
  }

  /** @param global The realm in which it runs, which has its source maps. */
  enteredTest(activity: Activity | undefined, global: typeof globalThis): void {
    this.global = global
    this.activity = activity
    this.layer.watchWork()
    const lasting = this.listWork().filter(({ site, isSiteOfConnection }) => site && !isSiteOfConnection)
    this.background = new Set(lasting.map(({ site }) => site))
    this.seen = this.lastRead = this.readElsewhere = this.lastLaunch = undefined
    this.workers.clear()
    this.bestWeight = 0
  }

  /** A child that is waited for synchronously is never seen in flight. */
  launching(entry: object): void {
    const { reader } = this.callAt(entry)
    this.lastLaunch = reader
    this.seen = { describe: () => this.withSite('a child process or worker', reader), realMs: sharedMs() }
  }

  set(timer: LayerTimer, entry: object): void {
    this.callsOfTimers.set(timer, this.callAt(entry))
  }

  firing(timer: LayerTimer): void {
    const call = this.callsOfTimers.get(timer)
    if (!call) return
    const inFlight = this.look()
    const work = inFlight ?? this.workSince(call)
    const spanMs = timer.delayMs * (inFlight ? 2 : 0.5)
    // An interval polls, or beats. It is seldom the limit.
    if (!this.isBest(spanMs * (timer.kind === 'setInterval' ? 0.1 : 1), work)) return
    // Most sleeps are set in one helper, so its caller is named too.
    const [site, ...callers] = new Set(call.reader.sites(this.global))
    const where = (site ? ` at ${site}` : '') + (callers.length > 0 ? ` from ${callers.at(-1)}` : '')
    this.record(`${timer.kind} of ${timer.delayMs} ms${where}`, [], work)
  }

  read(entry: object, factor: number): void {
    const call = this.callAt(entry)
    const key = call.reader.key()
    if (key !== this.lastRead?.key) this.readElsewhere = this.lastRead?.call
    const earlier = this.readElsewhere ?? this.lastRead?.call
    this.lastRead = { key, call }
    if (!earlier) return
    const work = this.workSince(earlier)
    if (!this.isBest((call.realMs - earlier.realMs) * factor * (call.reader.isDirect ? 1 : 0.4), work)) return
    this.record(undefined, sitesApart([earlier, call].map(({ reader }) => reader.sites(this.global))), work)
  }

  private callAt(entry: object): Call {
    return {
      reader: this.findCaller(entry, true),
      realMs: sharedMs(),
      idleMs: totalIdleMs(),
      busyMs: this.totalBusyMs(),
    }
  }

  /** The work in flight that tells the most: the test's own, with the line that began it. */
  private look(): Sighting | undefined {
    const startMs = sharedMs()
    const all = this.listWork()
    this.lookingMs += sharedMs() - startMs
    const own = all.filter(({ site }) => !this.background.has(site))
    const found = own.findLast(({ site }) => site) ?? own.at(-1)
    if (!found?.site && this.workers.size > 0) return this.lookAtWorkers()
    if (!found) return undefined
    const { name, site, isSiteOfConnection } = found
    const describe = () =>
      site && !isSiteOfConnection ? `${name} (${this.tools.describeSite(site, this.global)})` : name
    // The runner's own files and sockets have no line, and must not displace work that has.
    if (site || !this.seen || !/^a file/.test(name)) this.seen = { describe, realMs: sharedMs() }
    return { describe, realMs: sharedMs() }
  }

  private lookAtWorkers(): Sighting {
    const reader = [...this.workers.values()].at(-1)
    this.seen = { describe: () => this.withSite('a worker thread', reader), realMs: sharedMs() }
    return this.seen
  }

  private withSite(name: string, reader: Reader | undefined): string {
    const [site] = reader?.sites(this.global) ?? []
    return site ? `${name} (${site})` : name
  }

  private workSince({ realMs, idleMs, busyMs }: Call): Sighting | undefined {
    if (this.seen && this.seen.realMs > realMs) return this.seen
    const isBusy = this.totalBusyMs() - busyMs > Math.max(1, totalIdleMs() - idleMs)
    return isBusy ? { describe: () => COMPUTATION, realMs } : undefined
  }

  private totalBusyMs(): number {
    return sharedMs() - totalIdleMs() - totalPreemptedMs() - this.lookingMs
  }

  private isBest(spanMs: number, work: Sighting | undefined): boolean {
    const weight = work ? spanMs : spanMs / 10
    // By a margin, or a loop would leave a record for each read.
    if (weight <= this.bestWeight * 1.2) return false
    this.bestWeight = weight
    return true
  }

  private record(timer: string | undefined, reads: readonly string[], work: Sighting | undefined): void {
    const { file, test } = this.activity ?? {}
    record({ type: 'lost', file, titles: test && titlesOf(test), timer, reads, work: work?.describe() })
  }
}
