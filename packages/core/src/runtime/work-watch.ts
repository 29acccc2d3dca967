import type { Natives } from './natives.ts'
import {
  activeHandles,
  activeRequests,
  channelHandleOf,
  imitatorOf,
  isChildProcess,
  isClient,
  missingWorkList,
  type Socket,
  type StreamHandle,
  streamHandleOf,
} from './node-internals.ts'
import { ResourceWatch } from './resource-watch.ts'
import { SocketWatch } from './socket-watch.ts'
import { onSocketWrites } from './socket-writes.ts'
import { ThreadWatch } from './thread-watch.ts'
import type { NamedWork, Work } from './work.ts'
import { kindOfRequest, nameWork } from './work-names.ts'

/** A longer gap between two looks was spent on the processor, or with nobody waiting, and is no wait for work. */
const LONGEST_GAP_MS = 50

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
  private readonly resources: ResourceWatch
  private readonly firstSeen = new WeakMap<object, { atMs: number; mark: unknown }>()
  private stopReadingCommands: (() => void) | undefined
  private holders = 0
  private releasing = false
  private lookedRealMs = 0
  private trafficBytes = 0

  constructor(natives: Natives) {
    this.natives = natives
    this.threads = new ThreadWatch(natives)
    this.resources = new ResourceWatch(natives, this.sockets, this.threads)
  }

  /**
   * Keeps the watch on until a call of `release`. At a clock's start, children already running are background, such as a
   * server, and are never waited for. `readsCommands` tells a blocking read from a request.
   */
  hold({ isClockStart, readsCommands }: { readonly isClockStart: boolean; readonly readsCommands: boolean }): void {
    this.holders++
    if (isClockStart) {
      this.resources.noteClockStart()
      this.threads.noteClockStart()
    }
    if (readsCommands) {
      this.stopReadingCommands ??= onSocketWrites(this.natives, (socket, text) => this.sockets.noteWrite(socket, text))
    }
    if (this.resources.isOn) return
    this.resources.turnOn()
    if (isClockStart) this.noteBackground()
  }

  /** The hook goes off a moment later, so that one clock after another does not toggle it. */
  release(): void {
    if (--this.holders > 0 || this.releasing) return
    this.releasing = true
    void Promise.resolve().then(() => this.turnOffUnlessHeld())
  }

  /** Takes the running child with that pid, or with none every running child, for background from now on. */
  noteBackgroundChild(pid?: number): void {
    for (const child of activeHandles(this.natives)) {
      if (!isChildProcess(child) || (pid !== undefined && Reflect.get(child, 'pid') !== pid)) continue
      this.firstSeen.set(child, { atMs: Number.NEGATIVE_INFINITY, mark: undefined })
    }
  }

  /** Notes a request that nothing else shows, until the returned function is called. */
  begin(): () => void {
    const request = {}
    this.resources.requests.set(request, undefined)
    return () => void this.resources.requests.delete(request)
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
    const isBackground = ({ source, mark }: Work): boolean => {
      const seen = this.firstSeen.get(source)
      return seen?.atMs === Number.NEGATIVE_INFINITY && seen.mark === mark
    }
    const work = this.list().work.filter((piece) => !isBackground(piece))
    return work.length === 0 ? [] : nameWork(work, this.resources.sites)
  }

  /** Takes all the work in flight for background, which is neither waited for nor named. */
  abandon(): void {
    for (const { source, mark } of this.list().work)
      this.firstSeen.set(source, { atMs: Number.NEGATIVE_INFINITY, mark })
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
    this.resources.list(add)
    for (const module of this.runnersImports?.() ?? []) add('module import', module)

    const handles = activeHandles(natives)
    work.push(...this.threads.list(handles))
    if (handles.length === 0 && this.resources.requests.size === 0)
      return { work, trafficBytes: 0, reachesOutside: false }

    const sockets = new Map<Socket, StreamHandle>()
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
    const fetching = new Set(this.resources.requests.values())
    const isAwakeSince = (id: number): boolean => this.resources.isObscureSince(id)
    const { replies, trafficBytes, reachesOutside } = this.sockets.look(sockets, fetching, isAwakeSince)
    for (const [source, socket] of this.resources.requests) {
      const { localPort, timeoutMs, heldSinceId } = (socket && replies.get(socket)) ?? {}
      work.push({ kind: 'request', source, waitedMs: 0, localPort, timeoutMs, heldSinceId })
      if (socket) replies.delete(socket)
    }
    return { work: [...work, ...replies.values()], trafficBytes, reachesOutside: reachesOutside || children.length > 0 }
  }

  private noteBackground(): void {
    this.noteBackgroundChild()
    for (const owner of activeHandles(this.natives)) {
      const handle = isChildProcess(owner) ? channelHandleOf(owner) : streamHandleOf(owner)
      if (handle) this.sockets.noteAnswered(handle)
    }
  }

  private turnOffUnlessHeld(): void {
    this.releasing = false
    if (this.holders > 0) return
    this.resources.turnOff()
    this.stopReadingCommands?.()
    this.stopReadingCommands = undefined
  }
}
