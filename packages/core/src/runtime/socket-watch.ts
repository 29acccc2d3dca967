import { isClient, isInExchange, type Socket, type StreamHandle } from './node-internals.ts'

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
    if (!isClient(socket)) return false
    if (isInExchange(socket)) return true
    const known = this.atLastRead.get(handle)
    if (handle.bytesRead === (known?.bytesRead ?? 0)) return handle.bytesWritten > (known?.bytesWritten ?? 0)
    // Data came while nobody watched, so its order with the writes is unknown.
    this.noteAnswered(handle)
    return false
  }
}
