import fs from 'node:fs'
import { writeRecord } from '../processes/record-file.ts'
import type { Runtime } from '../runtime/runtime.ts'
import type { Scope } from '../scopes/engine.ts'
import { entriesOf, openClockFile, readFollowerId, writingInFolder } from './folder.ts'
import { Link } from './link.ts'
import { moveNatives } from './natives.ts'
import { followerPatienceMs, type Posting } from './protocol.ts'
import { isRelated, overlapError, Turn } from './turns.ts'

/** A posting, but for whose it is. */
export type Notice = Omit<Posting, 'ticket' | 'serial'>

/** The clock that takes a seat. */
export interface Holder {
  readonly scope: Scope
  readonly runtime: Runtime
  readonly ioWaitMs: number
  notice(): Notice
}

/** The seats of this thread's clocks, oldest first. Clocks nest, and a folder shows the newest of its own. */
const seats: Seat[] = []
let lastSerial = 0

/** One clock's hold on one folder. */
export class Seat {
  readonly folder: string
  private readonly holder: Holder
  private readonly turn: Turn
  private readonly descriptor: number
  private readonly known = new Map<string, Link>()
  private serial = ++lastSerial
  private readonly leaveAtExit = (): void => this.leave()

  /** Waits for its turn. */
  constructor(folder: string, holder: Holder) {
    const { scope, runtime, ioWaitMs } = holder
    this.folder = folder
    this.holder = holder
    if (!isRelated(scope, this.newest()?.holder.scope ?? scope)) throw overlapError(folder)
    this.turn = Turn.take(folder, scope, runtime, ioWaitMs)
    try {
      this.descriptor = openClockFile(folder)
    } catch (error) {
      this.turn.release()
      throw error
    }
    seats.push(this)
    process.prependOnceListener('exit', this.leaveAtExit)
  }

  /** Shows the clock as it stands. Followers and other programs read it from the moment that this returns. */
  post(notice: Notice): void {
    if (this.newest() !== this) return
    const posting: Posting = { ...notice, ticket: this.turn.ticket.name, serial: this.serial }
    writingInFolder(this.folder, () => writeRecord(fs, this.descriptor, posting))
    moveNatives(this.folder, entriesOf(this.folder), notice.course)
  }

  /** The followers that can answer, in the order in which they started. Connects to any that are new. */
  links(areServices = false): Link[] {
    if (this.newest() !== this) return []
    const { runtime, ioWaitMs } = this.holder
    const options = { runtime, patienceMs: followerPatienceMs(ioWaitMs), isService: areServices }
    const entries = entriesOf(this.folder)
    // A test that is itself under the command does not follow its own clock.
    const ids = entries.filter((name) => {
      const follower = readFollowerId(name)
      return follower && (follower.isThread || follower.pid !== process.pid)
    })
    for (const id of ids) if (!this.known.has(id)) this.known.set(id, new Link(this.folder, id, options))
    return [...this.known].flatMap(([id, link]) => (entries.includes(`${id}.away`) ? [] : [link]))
  }

  /** Whether any process or program has been seen to follow. */
  get isFollowed(): boolean {
    return this.known.size > 0 || entriesOf(this.folder).some((name) => /^(follower|native)-/.test(name))
  }

  /** What has gone wrong with followers since the last call. */
  takeFailures(): string[] {
    return [...this.known.values()].flatMap((link) => {
      const { failure } = link
      link.failure = undefined
      return failure ?? []
    })
  }

  /** Hands the folder back to an outer clock, or else sends its followers back to their own time. */
  leave(): void {
    if (!seats.includes(this)) return
    const wasNewest = this.newest() === this
    seats.splice(seats.indexOf(this), 1)
    process.off('exit', this.leaveAtExit)
    const outer = this.newest()
    try {
      if (!outer) {
        fs.ftruncateSync(this.descriptor)
        moveNatives(this.folder, entriesOf(this.folder), undefined)
      } else if (wasNewest) {
        outer.serial = ++lastSerial
        outer.post(outer.holder.notice())
      }
    } finally {
      for (const link of this.known.values()) link.close()
      fs.closeSync(this.descriptor)
      this.turn.release()
    }
  }

  private newest(): Seat | undefined {
    return seats.findLast((seat) => seat.folder === this.folder)
  }
}
