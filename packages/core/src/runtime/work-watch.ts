import { captureFrames, projectFrameOf } from './call-stack.ts'
import type { Natives } from './natives.ts'
import {
  activeHandles,
  activeRequests,
  asksLoaders,
  channelHandleOf,
  compressorWork,
  imitatorOf,
  isAwaitedTimer,
  isChildProcess,
  isClient,
  isOpenRequest,
  missingWorkList,
  onJobQueued,
  type Socket,
  type StreamHandle,
  streamHandleBehind,
  streamHandleOf,
} from './node-internals.ts'
import { PromiseFreeHook } from './promise-free-hook.ts'
import { type Frame, fileOf } from './scripts.ts'
import { SocketWatch } from './socket-watch.ts'
import { onSocketWrites } from './socket-writes.ts'
import { ThreadWatch } from './thread-watch.ts'
import { WeakList } from './weak-list.ts'
import type { NamedWork, Work } from './work.ts'
import { kindOfRequest, nameWork } from './work-names.ts'

/** A longer gap between two looks was spent on the processor, or with nobody waiting, and is no wait for work. */
const LONGEST_GAP_MS = 50

/** A look at the stack costs about as much as a quick file operation, so only a clock's first few get one. */
const FILE_SITES = 100

const OBSCURE_KEPT = 64

/** What one look at the work in flight shows. */
export interface Sight {
  readonly work: Work[]
  /** Since the last look. */
  readonly bytesMoved: boolean
  /** Whether there is a child process, or a connection that leads out of this one. */
  readonly reachesOutside: boolean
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
  /** How many calls of `real.sleep` are waiting. They are no work, but a note may name them. */
  realSleepCount = 0
  /** Gives what stands for each module that a runner is loading. */
  runnersImports: (() => Iterable<object>) | undefined = undefined
  private readonly natives: Natives
  private readonly threads: ThreadWatch
  private readonly sockets = new SocketWatch()
  private readonly jobs = new Map<number, readonly [Work['kind'], object]>()
  private readonly compressors = new WeakList<object>()
  private readonly http2Streams = new WeakList<object>()
  /** Each with its socket, once it has one. */
  private readonly requests = new Map<object, Socket | undefined>()
  /** The newest real timers, workers and jobs of native addons. They are not waited for, but a server may be. */
  private readonly obscure = new Map<number, object>()
  private readonly firstSeen = new WeakMap<object, { atMs: number; mark: unknown }>()
  private readonly sites = new WeakMap<object, Frame>()
  private hook: PromiseFreeHook | undefined
  private stopReadingCommands: (() => void) | undefined
  private isOn = false
  private holders = 0
  private releasing = false
  private lookedRealMs = 0
  private trafficBytes = 0
  private lastId = 0
  private fileSitesLeft = 0

  constructor(natives: Natives) {
    this.natives = natives
    this.threads = new ThreadWatch(natives)
  }

  /**
   * Keeps the watch on until a call of `release`. At a clock's start, children already running are background, such as a
   * server, and are never waited for. `readsCommands` tells a blocking read from a request.
   */
  hold({ isClockStart, readsCommands }: { readonly isClockStart: boolean; readonly readsCommands: boolean }): void {
    this.holders++
    if (isClockStart) {
      this.fileSitesLeft = FILE_SITES
      this.threads.noteClockStart()
    }
    if (readsCommands) {
      this.stopReadingCommands ??= onSocketWrites(this.natives, (socket, text) => this.sockets.noteWrite(socket, text))
    }
    if (this.isOn) return
    this.isOn = true
    this.hook ??= this.createHook()
    this.hook?.enable()
    if (isClockStart) this.noteBackground()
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
    this.requests.set(request, undefined)
    return () => void this.requests.delete(request)
  }

  /** The work in flight, for one who waits for it. */
  look(): Sight {
    const realMs = this.natives.realMonotonicMs()
    this.watchedMs += Math.min(realMs - this.lookedRealMs, LONGEST_GAP_MS)
    this.lookedRealMs = realMs
    const { work, trafficBytes, reachesOutside } = this.list()
    for (const piece of work) {
      let seen = this.firstSeen.get(piece.source)
      if (!seen || seen.mark !== piece.mark) {
        seen = { atMs: this.watchedMs, mark: piece.mark }
        this.firstSeen.set(piece.source, seen)
      }
      piece.waitedMs = this.watchedMs - seen.atMs
    }
    const bytesMoved = trafficBytes !== this.trafficBytes
    this.trafficBytes = trafficBytes
    return { work, bytesMoved, reachesOutside }
  }

  /** The work in flight, for a message. */
  describe(): NamedWork[] {
    const isBackground = ({ source }: Work): boolean => this.firstSeen.get(source)?.atMs === Number.NEGATIVE_INFINITY
    const { work } = this.list()
    return work.length === 0
      ? []
      : nameWork(
          work.filter((piece) => !isBackground(piece)),
          this.sites,
        )
  }

  /** Whether this process has opened a connection that is still there. */
  hasConnection(): boolean {
    return activeHandles(this.natives).some((owner) => streamHandleOf(owner) && isClient(owner))
  }

  /** Runs `talk`, whose bytes are no sign of work. */
  async apartFromTraffic(talk: () => Promise<void>): Promise<void> {
    const beforeBytes = this.list().trafficBytes
    await talk()
    this.trafficBytes += this.list().trafficBytes - beforeBytes
  }

  private list(): { work: Work[]; trafficBytes: number; reachesOutside: boolean } {
    const { natives } = this
    const work: Work[] = []
    const add = (kind: Work['kind'], source: object, mark?: unknown): void => {
      work.push({ kind, source, mark, waitedMs: 0 })
    }
    // In a Node that has lost a list, anything may be in flight. Each caller limits its own wait.
    if (!imitatorOf(natives) && missingWorkList(natives) !== undefined) add('unknown', {})
    for (const request of activeRequests(natives)) add(kindOfRequest(request), request)
    for (const [kind, job] of this.jobs.values()) add(kind, job)
    for (const module of this.runnersImports?.() ?? []) add('module import', module)
    this.compressors.forEach((compressor) => {
      const chunk = compressorWork(compressor)
      if (chunk) add('thread-pool job', compressor, chunk)
    })
    this.http2Streams.forEach((stream) => {
      if (isOpenRequest(stream)) add('request', stream)
    })

    const sockets = new Map<Socket, StreamHandle>()
    const handles = activeHandles(natives)
    work.push(...this.threads.list(handles))
    const children = handles.filter((owner) => {
      const handle = streamHandleOf(owner)
      if (handle) sockets.set(owner, handle)
      return isChildProcess(owner)
    })
    for (const child of children) {
      add('child process', child)
      const channel = child.channel && channelHandleOf(child)
      if (channel) sockets.set(child.channel, channel)
      // A child may take its orders on one pipe and answer on another, as a browser does.
      for (const pipe of child.stdio?.slice(3) ?? []) if (pipe?.bytesRead === 0) sockets.delete(pipe)
    }
    const fetching = new Set(this.requests.values())
    const isAwakeSince = (id: number): boolean => this.isObscureSince(id)
    const { replies, trafficBytes, reachesOutside } = this.sockets.look(sockets, fetching, isAwakeSince)
    for (const [source, socket] of this.requests) {
      const { localPort, timeoutMs, heldSinceId } = (socket && replies.get(socket)) ?? {}
      work.push({ kind: 'request', source, waitedMs: 0, localPort, timeoutMs, heldSinceId })
      if (socket) replies.delete(socket)
    }
    return { work: [...work, ...replies.values()], trafficBytes, reachesOutside: reachesOutside || children.length > 0 }
  }

  private isObscureSince(id: number): boolean {
    return [...this.obscure].some(([made, what]) => made > id && (!('_onTimeout' in what) || isAwaitedTimer(what)))
  }

  private noteBackground(): void {
    for (const owner of activeHandles(this.natives)) {
      if (isChildProcess(owner)) this.firstSeen.set(owner, { atMs: Number.NEGATIVE_INFINITY, mark: undefined })
      const handle = isChildProcess(owner) ? channelHandleOf(owner) : streamHandleOf(owner)
      if (handle) this.sockets.noteAnswered(handle)
    }
  }

  private turnOffUnlessHeld(): void {
    this.releasing = false
    if (this.holders > 0) return
    this.isOn = false
    this.hook?.disable()
    this.stopReadingCommands?.()
    this.stopReadingCommands = undefined
    for (const list of [this.jobs, this.compressors, this.http2Streams, this.requests, this.obscure]) list.clear()
  }

  private noteSite(resource: object, entry: object): void {
    const site = projectFrameOf(entry)
    if (site) this.sites.set(resource, site)
  }

  private track(id: number, type: string, resource: object, entry: object): void {
    this.lastId = id
    if (type === 'Immediate' || type === 'StilltimeTimer' || type === 'TickObject') return
    if (type === 'ZLIB') this.compressors.add(resource)
    else if (type === 'HTTP2STREAM') this.http2Streams.add(resource)
    else if (type === 'QUERYWRAP') this.jobs.set(id, ['look-up', resource])
    else if (type === 'MESSAGEPORT') this.trackPort(id, resource, entry)
    else if (type === 'TCPWRAP' || type === 'PIPEWRAP' || type === 'PROCESSWRAP') this.noteSite(resource, entry)
    // Node names its own resources in capitals, and libraries make theirs from a class of Node's.
    else if (type === 'WORKER' || (/[a-z]/.test(type) && !('runInAsyncScope' in resource))) {
      this.obscure.set(id, resource)
      if (this.obscure.size > OBSCURE_KEPT) this.obscure.delete(this.obscure.keys().next().value as number)
    } else {
      if (/^FSREQ|^GETADDR/.test(type) && this.fileSitesLeft-- > 0) this.noteSite(resource, entry)
      onJobQueued(type, resource, () => this.jobs.set(id, ['thread-pool job', resource]))
    }
  }

  private trackPort(id: number, port: object, entry: object): void {
    if (captureFrames(entry).some((frame) => asksLoaders(fileOf(frame)))) this.jobs.set(id, ['module import', port])
    else this.threads.notePort(port)
  }

  private createHook(): PromiseFreeHook | undefined {
    const hooks = this.natives.builtin('async_hooks')
    if (!hooks) return undefined
    this.watchFetch()
    return new PromiseFreeHook(this.natives, hooks, this.track.bind(this), (id) => {
      if (this.jobs.size > 0) this.jobs.delete(id)
      if (this.obscure.size > 0) this.obscure.delete(id)
      const handle = streamHandleBehind(hooks.executionAsyncResource())
      if (handle) this.sockets.noteCallback(handle, this.lastId)
    })
  }

  /** A `fetch` has stretches with nothing to see on its socket, as while its parser compiles or its body streams. */
  private watchFetch(): void {
    const channels = this.natives.builtin('diagnostics_channel')
    const read = (message: unknown): { request: { upgrade?: unknown }; socket?: Socket } => message as never
    const onCreate = (message: unknown): void => {
      const { request } = read(message)
      if (!this.isOn || request.upgrade) return
      this.requests.set(request, undefined)
      this.noteSite(request, onCreate)
    }
    channels?.subscribe('undici:request:create', onCreate)
    channels?.subscribe('undici:client:sendHeaders', (message) => {
      const { request, socket } = read(message)
      if (this.requests.has(request)) this.requests.set(request, socket)
    })
    for (const end of ['undici:request:trailers', 'undici:request:error']) {
      channels?.subscribe(end, (message) => this.requests.delete(read(message).request))
    }
  }
}
