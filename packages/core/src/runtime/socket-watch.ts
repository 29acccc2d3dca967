import { hasServedHttp, isClient, isInExchange, type Socket, type StreamHandle, timeoutMsOf } from './node-internals.ts'
import type { Work } from './work.ts'

/** Servers send a reply that fills their buffer, which for PostgreSQL is this size, in several parts. */
const LONG_REPLY_BYTES = 8192

/** The Redis commands that are answered only when there is data, or when the server's own time is up. */
const BLOCKING_COMMAND =
  /\*\d+\r\n\$\d+\r\n(b[lr]pop|brpoplpush|blmove|b[lz]mpop|bzpopm(in|ax)|xread(group)?\r\n.*?\nblock)\r\n/is

/** A request as the server's end of its connection got it. */
interface Arrival {
  readonly bytesWritten: number
  readonly lastId: number
}

/** What one look at the sockets shows. */
export interface SocketSight {
  /** By the socket that awaits it. */
  readonly replies: Map<Socket, Work>
  readonly trafficBytes: number
  /** Whether some connection leads out of this process. */
  readonly reachesOutside: boolean
}

/** Tells a request that awaits its reply from an idle connection: the first has written since it last read. */
export class SocketWatch {
  private readonly atLastRead = new WeakMap<StreamHandle, StreamHandle & { readonly isLong: boolean }>()
  private readonly arrivals = new WeakMap<StreamHandle, Arrival>()
  private readonly blocked = new WeakSet<Socket>()

  /** Call before each callback of a handle. Not all bring data: TLS also reports on its handshake. */
  noteCallback(handle: StreamHandle, lastId: number): void {
    const { bytesRead, bytesWritten } = handle
    const readBytes = bytesRead - (this.atLastRead.get(handle)?.bytesRead ?? 0)
    if (readBytes === 0) return
    this.atLastRead.set(handle, { bytesRead, bytesWritten, isLong: readBytes >= LONG_REPLY_BYTES })
    // What comes before any answer is more of the same request.
    if (this.arrivals.get(handle)?.bytesWritten !== bytesWritten) {
      this.arrivals.set(handle, { bytesWritten, lastId })
    }
  }

  /** Nothing written so far awaits a reply. */
  noteAnswered(handle: StreamHandle): void {
    this.atLastRead.set(handle, { bytesRead: handle.bytesRead, bytesWritten: handle.bytesWritten, isLong: false })
  }

  /** `text` is how a write begins, if that may be a command of Redis's. */
  noteWrite(socket: Socket, text: string | undefined): void {
    if (text === undefined) return
    if (BLOCKING_COMMAND.test(text)) this.blocked.add(socket)
    else this.blocked.delete(socket)
  }

  /**
   * `fetching` are known to await a reply. `isAwakeSince` tells whether anything real that is not listed as work has begun
   * after an async id, and goes on.
   */
  look(
    sockets: ReadonlyMap<Socket, StreamHandle>,
    fetching: ReadonlySet<Socket | undefined>,
    isAwakeSince: (id: number) => boolean,
  ): SocketSight {
    const replies = new Map<Socket, Work>()
    const accepted = [...sockets].filter(([socket]) => !isClient(socket))
    let trafficBytes = 0
    let reachesOutside = false
    for (const [socket, handle] of sockets) {
      trafficBytes += handle.bytesRead + handle.bytesWritten
      if (!isClient(socket)) continue
      const { localPort, remotePort } = socket.connecting ? ({} as Socket) : socket
      const ends = accepted.filter(([end]) => end.remotePort === localPort && end.localPort === remotePort)
      reachesOutside ||= ends.length === 0 || localPort === undefined
      const kind = fetching.has(socket) ? 'reply' : this.awaited(socket, handle)
      if (!kind) continue
      // Unix sockets have no ports, so the count of bytes is all that pairs them.
      const end = ends.find(([, end]) => end.bytesRead === handle.bytesWritten && end.bytesWritten === handle.bytesRead)
      const lastId = end && this.arrivals.get(end[1])?.lastId
      const heldSinceId = lastId === undefined || isAwakeSince(lastId) ? undefined : lastId
      // To a peer that has never answered, such as a log's, another write is no new request.
      const mark = kind === 'rest of a reply' ? -handle.bytesRead : handle.bytesRead && handle.bytesWritten
      const timeoutMs = Math.min(timeoutMsOf(socket), timeoutMsOf(end?.[0]))
      replies.set(socket, { kind, source: socket, mark, waitedMs: 0, localPort, timeoutMs, heldSinceId })
    }
    return { replies, trafficBytes, reachesOutside }
  }

  private awaited(socket: Socket, handle: StreamHandle): Work['kind'] | undefined {
    if (isInExchange(socket)) return 'reply'
    const known = this.atLastRead.get(handle)
    if (handle.bytesRead !== (known?.bytesRead ?? 0)) {
      // Data came while nobody watched, so its order with the writes is unknown.
      this.noteAnswered(handle)
      return undefined
    }
    if (handle.bytesWritten > (known?.bytesWritten ?? 0)) return this.blocked.has(socket) ? 'blocking read' : 'reply'
    return known?.isLong && !hasServedHttp(socket) ? 'rest of a reply' : undefined
  }
}
