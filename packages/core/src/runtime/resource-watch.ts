import { captureFrames, projectFrameOf } from './call-stack.ts'
import type { Natives } from './natives.ts'
import {
  asksLoaders,
  compressorWork,
  isAwaitedTimer,
  isOpenRequest,
  onJobQueued,
  type Socket,
  streamHandleBehind,
} from './node-internals.ts'
import { PromiseFreeHook } from './promise-free-hook.ts'
import { type Frame, fileOf, scriptOf } from './scripts.ts'
import type { SocketWatch } from './socket-watch.ts'
import type { ThreadWatch } from './thread-watch.ts'
import { WeakList } from './weak-list.ts'
import type { Work } from './work.ts'

/** A look at the stack costs about as much as a quick file operation, so only a clock's first few get one. */
const FILE_SITES = 100

const OBSCURE_KEPT = 64

/** Follows Node's async resources, for the work that it does not list, and for the line that began each piece. */
export class ResourceWatch {
  isOn = false
  /** Each with its socket, once it has one. */
  readonly requests: Map<object, Socket | undefined> = new Map()
  readonly sites: WeakMap<object, Frame> = new WeakMap()
  private readonly natives: Natives
  private readonly sockets: SocketWatch
  private readonly threads: ThreadWatch
  private readonly jobs = new Map<number, readonly [Work['kind'], object]>()
  private readonly compressors = new WeakList<object>()
  private readonly http2Streams = new WeakList<object>()
  /** The newest real timers, workers and jobs of native addons. They are not waited for, but a server may be. */
  private readonly obscure = new Map<number, object>()
  private hook: PromiseFreeHook | undefined
  private lastId = 0
  private fileSitesLeft = 0

  constructor(natives: Natives, sockets: SocketWatch, threads: ThreadWatch) {
    this.natives = natives
    this.sockets = sockets
    this.threads = threads
  }

  turnOn(): void {
    this.isOn = true
    this.hook ??= this.createHook()
    this.hook?.enable()
  }

  turnOff(): void {
    this.isOn = false
    this.hook?.disable()
    for (const list of [this.jobs, this.compressors, this.http2Streams, this.requests, this.obscure]) list.clear()
  }

  noteClockStart(): void {
    this.fileSitesLeft = FILE_SITES
  }

  /** Calls `add` for each job and HTTP/2 request in flight. */
  list(add: (kind: Work['kind'], source: object, mark?: unknown) => void): void {
    for (const [kind, job] of this.jobs.values()) add(kind, job)
    this.compressors.forEach((compressor) => {
      const chunk = compressorWork(compressor)
      if (chunk) add('thread-pool job', compressor, chunk)
    })
    this.http2Streams.forEach((stream) => {
      if (isOpenRequest(stream)) add('request', stream)
    })
  }

  /** Whether something real that is not listed has begun after an async id, and goes on. */
  isObscureSince(id: number): boolean {
    return [...this.obscure].some(([made, what]) => made > id && (!('_onTimeout' in what) || isAwaitedTimer(what)))
  }

  private noteSite(resource: object, entry: object): void {
    const site = projectFrameOf(entry) ?? captureFrames(entry).find((frame) => scriptOf(frame).author === 'dependency')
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
    if (asksLoaders(captureFrames(entry).map(fileOf))) this.jobs.set(id, ['module import', port])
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
