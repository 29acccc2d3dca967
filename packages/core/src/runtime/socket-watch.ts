/** The native end of a socket. */
export interface StreamHandle {
  readonly bytesRead: number
  readonly bytesWritten: number
}

/** What we read of a `net.Socket`. Node has no public way to ask what its sockets are doing. */
export interface Socket {
  readonly _handle?: StreamHandle | null
  readonly _httpMessage?: unknown
  readonly _isStdio?: boolean
  readonly _server?: unknown
  readonly server?: unknown
  readonly readable?: boolean
  readonly secureConnecting?: boolean
}

/** What we read of an `Http2Stream`. */
interface Http2Stream {
  readonly closed: boolean
  readonly session?: { readonly type: number }
}

const HTTP2_CLIENT = 1

export function isStreamHandle(value: unknown): value is StreamHandle {
  return typeof (value as StreamHandle | undefined)?.bytesRead === 'number'
}

/** Undefined for stdio and for what is no stream. A UDP socket warns when its `_handle` is read. */
export function streamHandleOf(socket: Socket): StreamHandle | undefined {
  return 'bytesRead' in socket && !socket._isStdio && isStreamHandle(socket._handle) ? socket._handle : undefined
}

/** Whether the native end of an HTTP/2 stream is a client's request whose response has yet to end. */
export function isOpenRequest(handle: object): boolean {
  const key = Object.getOwnPropertySymbols(handle).find((symbol) => symbol.description === 'owner_symbol')
  const stream: Http2Stream | undefined = key && Reflect.get(handle, key)
  return stream?.session?.type === HTTP2_CLIENT && !stream.closed
}

/** Tells a request that awaits its reply from an idle connection: the first has written since it last read. */
export class SocketWatch {
  private readonly atLastRead = new WeakMap<StreamHandle, StreamHandle>()

  /** Call before each callback of a handle. Not all bring data: TLS also reports on its handshake. */
  noteCallback(handle: StreamHandle): void {
    if (handle.bytesRead !== (this.atLastRead.get(handle)?.bytesRead ?? 0)) this.noteAnswered(handle)
  }

  /** Nothing written so far awaits a reply. */
  noteAnswered(handle: StreamHandle): void {
    this.atLastRead.set(handle, { bytesRead: handle.bytesRead, bytesWritten: handle.bytesWritten })
  }

  awaitsReply(socket: Socket, handle: StreamHandle): boolean {
    if (socket.server || socket._server || socket.readable === false) return false
    if (socket._httpMessage || socket.secureConnecting) return true
    const known = this.atLastRead.get(handle)
    if (handle.bytesRead === (known?.bytesRead ?? 0)) return handle.bytesWritten > (known?.bytesWritten ?? 0)
    // Data came while nobody watched, so its order with the writes is unknown.
    this.noteAnswered(handle)
    return false
  }
}
