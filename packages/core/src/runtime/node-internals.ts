// The private parts of Node's event loop and sockets. Node has no public way to ask what they are doing.
import { StilltimeError } from '../values/errors.ts'
import type { Natives } from './natives.ts'

/** The native end of a socket. */
export interface StreamHandle {
  readonly bytesRead: number
  readonly bytesWritten: number
}

/** A `net.Socket`, or whatever else owns a native handle. */
export interface Socket {
  readonly _handle?: StreamHandle | null
  readonly _httpMessage?: {
    readonly method: string
    readonly path: string
    listenerCount(event: string): number
  } | null
  readonly _isStdio?: boolean
  readonly _server?: unknown
  readonly server?: unknown
  readonly readable?: boolean
  readonly secureConnecting?: boolean
  readonly connecting?: boolean
  readonly localPort?: number | undefined
  readonly remotePort?: number | undefined
  readonly remoteAddress?: string | undefined
  readonly timeout?: number | undefined
  readonly spawnfile?: string
  /** What a child process shows of its channel for `send`. */
  readonly channel?: Socket | null
  readonly stdio?: ReadonlyArray<(Socket & { readonly bytesRead?: number }) | null | undefined>
}

interface ProcessInternals {
  _getActiveRequests?(): object[]
  _getActiveHandles?(): Socket[]
}

/** Node keeps immediates in a linked list. */
interface Immediate {
  readonly _idlePrev?: unknown
  readonly _idleNext?: unknown
}

interface Http2Stream {
  readonly closed: boolean
  readonly session?: { readonly type: number }
}

const WORK_LISTS = ['_getActiveHandles', '_getActiveRequests']
const HTTP2_CLIENT = 1
const JOB_TYPE = /^[A-Z0-9]+REQUEST$|^FSREQ/

/** These have Node's names for its private parts, with nothing behind them. */
export function imitatorOf({ process }: Natives): string | undefined {
  if (process?.versions?.bun) return 'Bun'
  return process?.versions?.deno ? 'Deno' : undefined
}

/** The list of work in flight that this Node lacks, if any. */
export function missingWorkList({ process }: Natives): string | undefined {
  return process && WORK_LISTS.find((name) => typeof Reflect.get(process, name) !== 'function')
}

/** Throws where real work in flight cannot be seen, since time would jump past it. `feature` is what needs that. */
export function checkWorkIsVisible(natives: Natives, feature: string): void {
  const missing = missingWorkList(natives)
  const imitator = imitatorOf(natives)
  if (!missing && !imitator) return
  const cause = imitator ? `${imitator} does not show it` : `this Node has no process.${missing} to show it`
  throw new StilltimeError(
    'UNSUPPORTED',
    `${feature} must see real work in flight, or a time-out could beat a reply, and ${cause}. ` +
      'Move time with `await time.advance(...)` or `await time.runAll()` instead.',
  )
}

/** Whether `hasSuccessor` and `hasNeighbour` can be used. False outside Node, and an error in a Node that has changed. */
export function linksImmediates(natives: Natives): boolean {
  if (!natives.process || imitatorOf(natives) === 'Bun') return false
  const [first, second] = [0, 1].map(() => natives.nextTask(() => {}) as Immediate)
  if (first?._idleNext === second && second?._idlePrev === first) return true
  if (imitatorOf(natives)) return false
  throw new StilltimeError(
    'UNSUPPORTED',
    `An advance must see whether immediates are waiting, and Node ${natives.process.version} does not link them as ` +
      'the tested versions do. Use `time.advanceSync(...)`, or upgrade stilltime.',
  )
}

/** Whether another immediate waits behind this one. */
export function hasSuccessor(immediate: unknown): boolean {
  return Boolean((immediate as Immediate | undefined)?._idleNext)
}

/** Whether another immediate waits on either side of this one. */
export function hasNeighbour(immediate: unknown): boolean {
  return Boolean((immediate as Immediate)._idlePrev || (immediate as Immediate)._idleNext)
}

/** File operations, look-ups, connects and writes that are under way. */
export function activeRequests({ process }: Natives): object[] {
  return (process as ProcessInternals | undefined)?._getActiveRequests?.() ?? []
}

/** The sockets, servers and child processes that keep the process alive. */
export function activeHandles({ process }: Natives): Socket[] {
  return (process as ProcessInternals | undefined)?._getActiveHandles?.() ?? []
}

export function isChildProcess(owner: Socket): boolean {
  return Boolean(owner.spawnfile)
}

/** The native end of a child's channel for `send`. */
export function channelHandleOf(child: Socket): StreamHandle | undefined {
  const key = Object.getOwnPropertySymbols(child).find((symbol) => symbol.description === 'kChannelHandle')
  const handle: unknown = key && Reflect.get(child, key)
  return isStreamHandle(handle) ? handle : undefined
}

/**
 * Whether the stack with these files opens a message port for one question to a loader's thread, which closes on the
 * answer. The ports that come with the thread itself stay open.
 */
export function asksLoaders(files: readonly string[]): boolean {
  return files.includes('node:internal/modules/esm/hooks') && !files.includes('node:internal/worker')
}

export function isStreamHandle(value: unknown): value is StreamHandle {
  return typeof (value as StreamHandle | undefined)?.bytesRead === 'number'
}

/** Undefined for stdio and for what is no stream. A UDP socket warns when its `_handle` is read. */
export function streamHandleOf(socket: Socket): StreamHandle | undefined {
  return 'bytesRead' in socket && !socket._isStdio && isStreamHandle(socket._handle) ? socket._handle : undefined
}

/** Whether this process opened the socket, and can still read from it. */
export function isClient(socket: Socket): boolean {
  return !socket.server && !socket._server && socket.readable !== false
}

/** Whether an HTTP request or a TLS handshake has the socket. */
export function isInExchange(socket: Socket): boolean {
  return Boolean(socket._httpMessage || socket.secureConnecting)
}

/** The socket's own time-out, if it has one that anybody acts on. Node's agent gives one to every socket. */
export function timeoutMsOf(socket: Socket | undefined): number {
  const isHeard = socket && (!isClient(socket) || socket._httpMessage?.listenerCount('timeout') !== 0)
  return (isHeard && socket.timeout) || Number.POSITIVE_INFINITY
}

/** HTTP says where a reply ends. */
export function hasServedHttp(socket: Socket): boolean {
  return '_httpMessage' in socket
}

/** The native end of the socket whose data a callback brings. Node's HTTP server reads past the socket. */
export function streamHandleBehind(resource: object): StreamHandle | undefined {
  if (isStreamHandle(resource)) return resource
  const { type, socket } = resource as { type?: unknown; socket?: Socket }
  return type === 'HTTPINCOMINGMESSAGE' && socket ? streamHandleOf(socket) : undefined
}

/** Whether a real timer has yet to fire, and keeps the process alive. */
export function isAwaitedTimer(timer: object): boolean {
  const { _destroyed, hasRef } = timer as { _destroyed?: boolean; hasRef?(): boolean }
  return _destroyed === false && hasRef?.call(timer) === true
}

/** Whether the native end of an HTTP/2 stream is a client's request whose response has yet to end. */
export function isOpenRequest(handle: object): boolean {
  const key = Object.getOwnPropertySymbols(handle).find((symbol) => symbol.description === 'owner_symbol')
  const stream: Http2Stream | undefined = key && Reflect.get(handle, key)
  return stream?.session?.type === HTTP2_CLIENT && !stream.closed
}

/** The native end of a zlib stream holds a buffer only while the thread pool works on it. */
export function compressorWork(handle: object): object | undefined {
  return (handle as { buffer?: object | null }).buffer ?? undefined
}

/**
 * If an async resource is a crypto or file job, calls `listener` when it goes to the thread pool. Nothing but the array
 * that its `run` returns tells a synchronous job, which never reports its end, from one of Web Crypto's.
 */
export function onJobQueued(type: string, resource: { run?(...args: unknown[]): unknown }, listener: () => void): void {
  const { run } = resource
  if (!run || !JOB_TYPE.test(type)) return
  resource.run = (...args) => {
    const result = run.apply(resource, args)
    if (!Array.isArray(result)) listener()
    return result
  }
}
