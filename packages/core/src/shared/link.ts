import { connect, type Socket } from 'node:net'
import type { RealTimer } from '../runtime/natives.ts'
import type { Runtime } from '../runtime/runtime.ts'
import { formatDuration } from '../values/format.ts'
import { hasEntry, readEntry, readFollowerId, removeEntries, removeFollower, socketPath } from './folder.ts'
import { type Answer, BEAT_MS, type Farewell, onMessage, type Report, send } from './protocol.ts'

/** What a link needs of the clock that it serves. */
export interface LinkOptions {
  readonly runtime: Runtime
  /** How long the follower may be silent. */
  readonly patienceMs: number
  /** It was running before the clock started, so it is a service, and no passing script. */
  readonly isService: boolean
}

/** The holder's connection to one follower. */
export class Link {
  /** Its last report, if it has made one and is still there. */
  report: Report | undefined
  /** What went wrong, as a sentence that names the follower, until the test has been told. */
  failure: string | undefined
  readonly name: string
  private readonly folder: string
  private readonly id: string
  private readonly options: LinkOptions
  private readonly socket: Socket
  private farewell: Farewell | undefined
  private isOver = false
  private lastId = 0
  private silentMs = 0
  private alarm: RealTimer | undefined
  private onAnswer: (() => void) | undefined

  constructor(folder: string, id: string, options: LinkOptions) {
    this.folder = folder
    this.id = id
    this.options = options
    this.name = readEntry(folder, id) ?? id
    // Unreferenced, it also stays out of the work in flight that the clock waits for.
    this.socket = connect(socketPath(folder, id)).unref()
    let refusal: string | undefined
    this.socket.on('error', (error: NodeJS.ErrnoException) => {
      if (error.syscall === 'connect' && error.code !== 'ECONNRESET') refusal = error.code
    })
    this.socket.on('close', () => this.closed(refusal))
    onMessage<Answer>(this.socket, (answer) => this.heard(answer))
  }

  get isAsked(): boolean {
    return this.onAnswer !== undefined
  }

  /** Has it read the clock's file. */
  nudge(): void {
    send(this.socket, {})
  }

  /** Resolves once it has fired what is due and has reported, or cannot. One ask at a time. */
  ask(): Promise<void> | undefined {
    if (this.isOver) return undefined
    this.silentMs = 0
    send(this.socket, { id: ++this.lastId })
    this.watch()
    return new Promise((resolve) => {
      this.onAnswer = resolve
    })
  }

  close(): void {
    this.isOver = true
    this.socket.destroy()
    this.answered(undefined)
  }

  private answered(report: Report | undefined): void {
    this.report = report
    this.options.runtime.clearTimeout(this.alarm)
    this.onAnswer?.()
    this.onAnswer = undefined
  }

  private heard({ id, report, farewell }: Answer): void {
    this.silentMs = 0
    this.farewell ??= farewell
    if (id === this.lastId) this.answered(report)
  }

  /** Silence is counted in beats, so that time in which this process was blocked is not held against the follower. */
  private watch(): void {
    const { runtime, patienceMs } = this.options
    this.alarm = runtime.setTimeout(() => {
      this.silentMs += BEAT_MS
      if (hasEntry(this.folder, `${this.id}.away`)) this.answered(undefined)
      else if (this.silentMs < patienceMs) this.watch()
      else {
        this.failure =
          `${this.name} has not answered for ${formatDuration(patienceMs)}: it is stopped, or stuck in synchronous ` +
          'code. Restart it, or raise `ioWait` if it is only slow.'
        this.close()
      }
    }, BEAT_MS)
  }

  private closed(refusal: string | undefined): void {
    if (this.isOver) return
    if (refusal === undefined || ['ECONNREFUSED', 'ENOENT'].includes(refusal)) {
      // One that refuses had gone before the clock came.
      if (refusal === undefined && !hasEntry(this.folder, `${this.id}.dismissed`)) this.failure = this.death()
      removeFollower(this.folder, this.id)
      removeEntries(this.folder, `${this.id}.dismissed`)
    } else this.failure = `${this.name} cannot be reached (${refusal}). Restart it, as the user that runs the tests.`
    this.close()
  }

  private death(): string | undefined {
    const { farewell, name } = this
    // One that exits before it has accepted the connection has no last words, but takes its name away. Ending a thread is
    // its owner's affair.
    const isKilled = hasEntry(this.folder, this.id) && !readFollowerId(this.id)?.isThread
    if (!farewell) return isKilled ? `${name} was killed, or crashed. Start it again.` : undefined
    if (farewell.code === 0 || !(farewell.hadTimers || farewell.error || this.options.isService)) return undefined
    return `${name} exited with code ${farewell.code}${farewell.error ? `, after ${farewell.error}` : ''}. Start it again.`
  }
}
