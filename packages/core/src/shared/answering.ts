import fs from 'node:fs'
import { createServer, type Server, type Socket } from 'node:net'
import { isMainThread, threadId } from 'node:worker_threads'
import { aroundSyncSpawns } from '../processes/node-internals.ts'
import { type RealTimer, setRealRef } from '../runtime/natives.ts'
import { engine } from '../scopes/engine.ts'
import { inRealScope } from '../scopes/scope.ts'
import { Patcher } from '../shims/patcher.ts'
import { followerId, markEntry, removeEntries, removeFollower, socketPath, writeEntry } from './folder.ts'
import { FollowerClock } from './follower-clock.ts'
import { Offspring } from './offspring.ts'
import type { Postings } from './postings.ts'
import { type Answer, type Ask, BEAT_MS, onMessage, ownName, send } from './protocol.ts'

const { runtime } = engine

/** A follower's end of the sockets: it keeps its timers on the shared clock, and answers whoever holds that. */
export class Answering {
  private readonly folder: string
  private readonly postings: Postings
  private readonly id = followerId(runtime.realNowMs(), threadId)
  private readonly sockets = new Set<Socket>()
  private readonly clock: FollowerClock
  private readonly offspring: Offspring
  private server: Server | undefined
  private heart: RealTimer | undefined
  private askCount = 0
  private crash: string | undefined

  constructor(folder: string, postings: Postings) {
    this.folder = folder
    this.postings = postings
    this.offspring = new Offspring(folder, () => !inRealScope())
    this.clock = new FollowerClock({
      isThread: !isMainThread,
      posting: () => postings.read(),
      timersChanged: () => this.timersChanged(),
    })
    // A pool's thread may never turn its event loop, so a thread is not asked until it has a timer.
    if (isMainThread) this.listen()
    this.clock.catchUp()
  }

  get isAsked(): boolean {
    return this.askCount > 0
  }

  private listen(): void {
    const { folder, id } = this
    this.server = createServer((socket) => this.accept(socket)).unref()
    this.server.on('error', (error) =>
      process.emitWarning(`stilltime: no test can fire this process's timers. ${error}`),
    )
    // In a cluster, the primary would otherwise listen in its place.
    this.server.listen({ path: socketPath(folder, id), exclusive: true })
    writeEntry(folder, id, ownName())
    process.on('uncaughtExceptionMonitor', (error) => {
      this.crash = String(error).split('\n')[0]
    })
    process.on('exit', (code) => {
      this.tell({ farewell: { code, hadTimers: this.clock.timerCount > 0, error: this.crash } })
      removeFollower(folder, id)
    })

    const patcher = new Patcher()
    aroundSyncSpawns(patcher, (call) => this.away(call))
    if (isMainThread) return
    patcher.method<(...args: unknown[]) => unknown>(
      Atomics,
      'wait',
      (wait) =>
        (...args: unknown[]) =>
          this.away(() => wait(...args)),
    )
  }

  /** A wrapper may block for as long as its child lives, and is not hung. A job that blocks is waited for. */
  private away(call: () => unknown): unknown {
    if (this.isAsked) return call()
    markEntry(this.folder, `${this.id}.away`)
    try {
      return call()
    } finally {
      removeEntries(this.folder, `${this.id}.away`)
    }
  }

  private accept(socket: Socket): void {
    const changed = (): void => {
      this.postings.setConnected(this.sockets.size > 0)
      this.clock.catchUp()
    }
    // Unreferenced, it is no work in flight.
    this.sockets.add(socket.unref())
    socket.on('error', () => {})
    socket.on('close', () => {
      this.sockets.delete(socket)
      changed()
    })
    onMessage<Ask>(socket, (ask) => void this.answer(socket, ask))
    changed()
  }

  private async answer(socket: Socket, { id }: Ask): Promise<void> {
    this.clock.catchUp()
    if (id === undefined && !this.clock.hasDueTimer) return
    this.askCount++
    this.keepBeating()
    if (id !== undefined) this.postings.isAsked = true
    const report = await this.clock.finish()
    await this.offspring.started(runtime, this.clock.ioWaitMs)
    this.askCount--
    if (id === undefined) return
    this.postings.isAsked = false
    send(socket, { id, report })
  }

  private tell(answer: Answer): void {
    for (const socket of this.sockets) send(socket, answer)
  }

  private timersChanged(): void {
    if (!this.server && this.clock.timerCount > 0 && fs.existsSync(this.folder)) this.listen()
    if (this.clock.needsProcess) this.server?.ref()
    else this.server?.unref()
    this.keepBeating()
  }

  /** Shows the holder that long work is no hang, and notices a holder that was killed before it had connected. */
  private keepBeating(): void {
    if (this.heart !== undefined || !(this.clock.isHeld || this.isAsked)) return
    this.heart = runtime.setTimeout(() => {
      this.heart = undefined
      if (this.isAsked) this.tell({})
      this.clock.catchUp()
      this.keepBeating()
    }, BEAT_MS)
    setRealRef(this.heart, false)
  }
}
