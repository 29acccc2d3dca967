import type { Frame } from './scripts.ts'

/** One piece of real work in flight. */
export interface Work {
  readonly kind:
    | 'file operation'
    | 'look-up'
    | 'connection'
    | 'write'
    | 'thread-pool job'
    | 'child process'
    | 'worker thread'
    | 'quiet thread'
    | 'module import'
    | 'request'
    | 'reply'
    | 'rest of a reply'
    | 'blocking read'
    | 'unknown'
  /** What stands for it. With `mark` that tells it from earlier work, as a socket's next request is new work. */
  readonly source: object
  readonly mark?: unknown
  /** How long it has been waited for, on the scale of `watchedMs`. */
  waitedMs: number
  /** A thread that has been on the processor since the last look. */
  readonly isComputing?: boolean
  /** Of the socket on which it awaits a reply. */
  readonly localPort?: number | undefined
  /** The shorter of the real time-outs that the two ends of its connection have, if they have any. */
  readonly timeoutMs?: number | undefined
  /** Set if a server in this process has the request and is doing nothing real: the last async id before it arrived. */
  readonly heldSinceId?: number | undefined
}

/** A piece of work as a message gives it. */
export interface NamedWork {
  /** Such as `GET http://localhost:3000/orders`. */
  readonly name: string
  /** The project's line that began it, or that opened its connection. */
  readonly site: Frame | undefined
  readonly isSiteOfConnection: boolean
  /** A server in this process has the request, and is doing nothing real. */
  readonly isHeldByServer: boolean
}
