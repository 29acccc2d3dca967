// Waiting for a shared clock, and keeping it.
import fs from 'node:fs'
import { join } from 'node:path'
import { type RealTimer, setRealRef } from '../runtime/natives.ts'
import type { Runtime } from '../runtime/runtime.ts'
import type { Scope } from '../scopes/engine.ts'
import { StilltimeError } from '../values/errors.ts'
import { formatDuration } from '../values/format.ts'
import { readEntry } from './folder.ts'
import { BEAT_MS } from './protocol.ts'
import { Ticket } from './tickets.ts'

const POLL_MS = 5

/** How long one holder may keep others waiting, however lively it is. */
const LONGEST_HOLD_MS = 600_000

/** How long a holder may show no sign of life. */
function patienceMs(ioWaitMs: number): number {
  return Math.max(30 * ioWaitMs, 3000)
}

/** This thread's, held or waited for. */
const turns = new Set<Turn>()

/** Whether `scope` is `outer` or lies inside it. */
function isWithin(scope: Scope | undefined, outer: Scope): boolean {
  return scope !== undefined && (scope === outer || isWithin(scope.parent, outer))
}

/** Whether one of two scopes lies inside the other, so that their code does not run side by side. */
export function isRelated(one: Scope, other: Scope): boolean {
  return isWithin(one, other) || isWithin(other, one)
}

export function overlapError(folder: string): StilltimeError {
  return new StilltimeError(
    'CONCURRENT_CLOCKS',
    `The clock in ${folder} is held by a test that is running at the same time in this thread, so waiting here would ` +
      'stop both. Run them one after another, or in separate files.',
  )
}

/** One scope's claim on a folder's clock, which serves the scopes inside it too. */
export class Turn {
  readonly ticket: Ticket
  private readonly scope: Scope
  private readonly runtime: Runtime
  private users = 1
  private heart: RealTimer | undefined
  private seen: { ticket: string; sinceMs: number; beat: unknown; beatMs: number } | undefined
  private readonly drop = (): void => this.ticket.drop()

  private constructor(folder: string, scope: Scope, runtime: Runtime) {
    this.ticket = new Ticket(folder)
    this.scope = scope
    this.runtime = runtime
    turns.add(this)
    process.once('exit', this.drop)
    this.keepBeating()
  }

  /** Blocks until the clock is free, since starting a clock is synchronous. */
  static take(folder: string, scope: Scope, runtime: Runtime, ioWaitMs: number): Turn {
    const own = [...turns].filter((turn) => turn.ticket.folder === folder)
    const outer = own.find((turn) => isRelated(scope, turn.scope))
    if (outer) {
      outer.users++
      return outer
    }
    if (own.length > 0) throw overlapError(folder)
    const turn = new Turn(folder, scope, runtime)
    const cell = new Int32Array(new SharedArrayBuffer(4))
    while (turn.mustWait(ioWaitMs)) {
      for (const other of turns) other.ticket.beat()
      Atomics.wait(cell, 0, 0, POLL_MS)
    }
    return turn
  }

  release(): void {
    if (--this.users > 0) return
    turns.delete(this)
    this.runtime.clearTimeout(this.heart)
    process.off('exit', this.drop)
    this.drop()
  }

  private keepBeating(): void {
    this.ticket.beat()
    this.heart = this.runtime.setTimeout(() => this.keepBeating(), BEAT_MS)
    setRealRef(this.heart, false)
  }

  /** Gives the turn up, and throws, if the holder is stuck. */
  private mustWait(ioWaitMs: number): boolean {
    const { folder } = this.ticket
    const ticket = this.ticket.holder()
    if (!ticket) return false
    const nowMs = this.runtime.realMonotonicMs()
    const beat = fs.statSync(join(folder, ticket), { throwIfNoEntry: false })?.mtimeMs
    if (this.seen?.ticket !== ticket) this.seen = { ticket, sinceMs: nowMs, beat, beatMs: nowMs }
    if (this.seen.beat !== beat) Object.assign(this.seen, { beat, beatMs: nowMs })

    const isStuck = nowMs - this.seen.beatMs > patienceMs(ioWaitMs)
    if (!isStuck && nowMs - this.seen.sinceMs < LONGEST_HOLD_MS) return true
    this.release()
    const problem = isStuck
      ? `has been blocked or stopped for ${formatDuration(patienceMs(ioWaitMs))}. End it, or raise \`ioWait\` if it is only slow.`
      : `has kept it for ${formatDuration(LONGEST_HOLD_MS)}. End it, or have it restore its clock sooner.`
    const holder = readEntry(folder, ticket) ?? 'a test'
    throw new StilltimeError('CLOCK_HELD', `The clock in ${folder} is held by ${holder}, which ${problem}`)
  }
}
