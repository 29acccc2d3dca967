import type { Natives } from './natives.ts'
import {
  activeHandles,
  activeRequests,
  compressorWork,
  imitatorOf,
  isChildProcess,
  isOpenRequest,
  isStreamHandle,
  missingWorkList,
  onJobQueued,
  streamHandleOf,
} from './node-internals.ts'
import { PromiseFreeHook } from './promise-free-hook.ts'
import { SocketWatch } from './socket-watch.ts'

const PRUNE_EVERY = 1024

/** A longer gap between two looks was spent on the processor, or with nobody waiting, and is no wait for work. */
const LONGEST_GAP_MS = 50

/** Objects that are listed for as long as something else holds them. */
class WeakList<Item extends object> {
  private readonly refs = new Set<WeakRef<Item>>()
  private added = 0

  add(item: Item): void {
    if (++this.added % PRUNE_EVERY === 0) this.forEach(() => {})
    this.refs.add(new WeakRef(item))
  }

  forEach(visit: (item: Item) => void): void {
    for (const ref of this.refs) {
      const item = ref.deref()
      if (item) visit(item)
      else this.refs.delete(ref)
    }
  }

  clear(): void {
    if (this.refs.size > 0) this.refs.clear()
  }
}

/**
 * Knows what real work is in flight, so that time does not jump past it.
 *
 * Node lists file and look-up requests, sockets and child processes on demand. Thread-pool jobs, and the order of a
 * socket's reads and writes, show only to an async hook, which is on while a clock holds the watch.
 */
export class WorkWatch {
  /** Real time that has gone by under watch. Work's patience runs down on this scale. */
  watchedMs = 0
  private readonly natives: Natives
  private readonly sockets = new SocketWatch()
  private readonly jobs = new Map<number, object>()
  private readonly compressors = new WeakList<object>()
  private readonly http2Streams = new WeakList<object>()
  private readonly fetches = new Set<object>()
  /** When each piece of work was first waited for. A socket's next request, or a compressor's next chunk, is new work, hence the mark. */
  private readonly firstSeen = new WeakMap<object, { atMs: number; mark: unknown }>()
  private hook: PromiseFreeHook | undefined
  private isOn = false
  private holders = 0
  private releasing = false
  private lookedRealMs = 0
  private trafficBytes = 0

  constructor(natives: Natives) {
    this.natives = natives
  }

  /**
   * Keeps the watch on until a call of `release`. With `fromNow`, children already running are background, such as a
   * server, and are never waited for.
   */
  hold(fromNow: boolean): void {
    this.holders++
    if (this.isOn) return
    this.isOn = true
    this.hook ??= this.createHook()
    this.hook?.enable()
    if (fromNow) this.noteBackground()
  }

  /** The hook goes off a moment later, so that one clock after another does not toggle it. */
  release(): void {
    if (--this.holders > 0 || this.releasing) return
    this.releasing = true
    void Promise.resolve().then(() => this.turnOffUnlessHeld())
  }

  /** Notes a request that nothing else shows, until the returned function is called. */
  begin(): () => void {
    const request = {}
    this.fetches.add(request)
    return () => void this.fetches.delete(request)
  }

  /** Whether bytes moved since the last call, or work is in flight that has been waited for less than `patienceMs`. */
  isBusy(patienceMs: number): boolean {
    const realMs = this.natives.realMonotonicMs()
    this.watchedMs += Math.min(realMs - this.lookedRealMs, LONGEST_GAP_MS)
    this.lookedRealMs = realMs
    const nowMs = this.watchedMs
    // In a Node that has lost a list, anything may be in flight. Each caller limits its own wait.
    let busy = !imitatorOf(this.natives) && missingWorkList(this.natives) !== undefined
    const consider = (work: object, mark: unknown = 0): void => {
      let seen = this.firstSeen.get(work)
      if (!seen || seen.mark !== mark) {
        seen = { atMs: nowMs, mark }
        this.firstSeen.set(work, seen)
      }
      busy ||= nowMs - seen.atMs < patienceMs
    }

    for (const request of activeRequests(this.natives)) consider(request)
    for (const job of this.jobs.values()) consider(job)
    for (const request of this.fetches) consider(request)
    this.compressors.forEach((compressor) => {
      const work = compressorWork(compressor)
      if (work) consider(compressor, work)
    })
    this.http2Streams.forEach((stream) => {
      if (isOpenRequest(stream)) consider(stream)
    })

    let trafficBytes = 0
    for (const owner of activeHandles(this.natives)) {
      const handle = streamHandleOf(owner)
      if (isChildProcess(owner)) consider(owner)
      if (!handle) continue
      trafficBytes += handle.bytesRead + handle.bytesWritten
      if (this.sockets.awaitsReply(owner, handle)) consider(owner, handle.bytesWritten)
    }
    busy ||= trafficBytes !== this.trafficBytes
    this.trafficBytes = trafficBytes
    return busy
  }

  private noteBackground(): void {
    for (const owner of activeHandles(this.natives)) {
      if (isChildProcess(owner)) this.firstSeen.set(owner, { atMs: Number.NEGATIVE_INFINITY, mark: 0 })
      const handle = streamHandleOf(owner)
      if (handle) this.sockets.noteAnswered(handle)
    }
  }

  private turnOffUnlessHeld(): void {
    this.releasing = false
    if (this.holders > 0) return
    this.isOn = false
    this.hook?.disable()
    this.jobs.clear()
    this.compressors.clear()
    this.http2Streams.clear()
    this.fetches.clear()
  }

  private track(id: number, type: string, resource: object): void {
    if (type === 'Immediate' || type === 'StilltimeTimer') return
    if (type === 'ZLIB') this.compressors.add(resource)
    else if (type === 'HTTP2STREAM') this.http2Streams.add(resource)
    else if (type === 'QUERYWRAP') this.jobs.set(id, resource)
    else onJobQueued(type, resource, () => this.jobs.set(id, resource))
  }

  private createHook(): PromiseFreeHook | undefined {
    const hooks = this.natives.builtin('async_hooks')
    if (!hooks) return undefined
    this.watchFetch()
    return new PromiseFreeHook(this.natives, hooks, {
      init: (id: number, type: string, _trigger: number, resource: object): void => this.track(id, type, resource),
      before: (id: number): void => {
        if (this.jobs.size > 0) this.jobs.delete(id)
        const resource = hooks.executionAsyncResource()
        if (isStreamHandle(resource)) this.sockets.noteCallback(resource)
      },
    })
  }

  /** A `fetch` has stretches with nothing to see on its socket, as while its parser compiles or its body streams. */
  private watchFetch(): void {
    const channels = this.natives.builtin('diagnostics_channel')
    const requestOf = (message: unknown): { upgrade?: unknown } => (message as { request: object }).request
    channels?.subscribe('undici:request:create', (message) => {
      if (this.isOn && !requestOf(message).upgrade) this.fetches.add(requestOf(message))
    })
    for (const end of ['undici:request:trailers', 'undici:request:error']) {
      channels?.subscribe(end, (message) => this.fetches.delete(requestOf(message)))
    }
  }
}
