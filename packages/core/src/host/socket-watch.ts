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
}

export function isStreamHandle(value: unknown): value is StreamHandle {
  return typeof (value as StreamHandle | undefined)?.bytesRead === 'number'
}

/** Tells a request that awaits its reply from an idle connection: the first has written since it last read. */
export class SocketWatch {
  private readonly atLastRead = new WeakMap<StreamHandle, StreamHandle>()

  /** Call as data arrives, before the program can write its next request. */
  noteRead(handle: StreamHandle): void {
    this.atLastRead.set(handle, { bytesRead: handle.bytesRead, bytesWritten: handle.bytesWritten })
  }

  awaitsReply(socket: Socket, handle: StreamHandle): boolean {
    if (socket.server || socket._server || socket.readable === false) return false
    if (socket._httpMessage) return true
    const known = this.atLastRead.get(handle)
    if (handle.bytesRead === (known?.bytesRead ?? 0)) return handle.bytesWritten > (known?.bytesWritten ?? 0)
    // Data came while nobody watched, so its order with the writes is unknown.
    this.noteRead(handle)
    return false
  }
}
