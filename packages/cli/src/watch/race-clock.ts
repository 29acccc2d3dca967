import timers from 'node:timers'
import type { Activity } from '../runners/activity.ts'
import type { Race } from './task.ts'

/** How many reads a file's loading and `before` hooks can make ahead of a turn that is meant for its tests. */
const SETUP_READS = 50
/** A loop that waits for time to pass is let go after either of these. */
const MAX_HELD_REPEATS = 1000
const MAX_HELD_MS = 500
/** Only a gap this long in which the event loop ran is a wait of the test's own. */
const SHORTEST_WAIT_MS: Readonly<Record<Race['steps'], number>> = { each: 3, turn: 20, none: 20 }

// Saved now, since tests replace it.
const { setTimeout } = timers

/** The clock of one test, or of one file's set-up. It stands just short of its turn for some reads, then steps on. */
class Stretch {
  /** The latest time that it gave. */
  lastMs: number
  private readonly turnMs: number
  private readonly steps: Race['steps']
  private heldReads: number
  private reads = 0
  private repeats = 0
  private hasTurned = false
  /** The run's clock at the last read that counted or ended a wait. */
  private markMs = 0
  /** Fires ahead of any timer of the test's that is as long, however busy the machine is. */
  private waitTimer: NodeJS.Timeout | undefined
  private hasWaited = false

  constructor(turnMs: number, heldReads: number, steps: Race['steps']) {
    this.turnMs = turnMs
    this.heldReads = heldReads
    this.steps = steps
    this.lastMs = turnMs - (steps === 'each' ? heldReads : Math.min(heldReads, 1))
  }

  /** The next read that counts comes after the turn. */
  release(): void {
    this.heldReads = Math.min(this.heldReads, this.reads)
  }

  /** @param counts False for a read that is to move nothing. */
  read(nowMs: number, counts: boolean): number {
    if (!this.waitTimer) this.mark(nowMs)
    if (!counts) this.repeats++
    const isFirstAfterTurn = !this.hasTurned
    if (isFirstAfterTurn) {
      if (counts && this.reads < this.heldReads) {
        this.mark(nowMs)
        if (this.reads++ > 0 && this.steps === 'each') this.lastMs++
        return this.lastMs
      }
      if (!counts && this.repeats < MAX_HELD_REPEATS && nowMs - this.markMs < MAX_HELD_MS) return this.lastMs
      this.release()
      this.hasTurned = true
    }
    const passedMs = nowMs - this.markMs
    const isSpinning = !counts && (this.repeats >= MAX_HELD_REPEATS || passedMs >= MAX_HELD_MS)
    const waitedMs = this.hasWaited || isSpinning ? passedMs : 0
    const stepMs = this.steps === 'each' && counts && !isFirstAfterTurn ? 1 : 0
    // What code takes to run is left out, so that a read gives the same on every machine.
    if (isFirstAfterTurn) this.lastMs = Math.max(this.lastMs, this.turnMs - (this.steps === 'none' ? 1 : 0))
    this.lastMs += Math.max(stepMs, waitedMs)
    if (counts || waitedMs > 0) this.mark(nowMs)
    return this.lastMs
  }

  private mark(nowMs: number): void {
    this.markMs = nowMs
    this.hasWaited = false
    const noteWait = () => {
      this.hasWaited = true
    }
    this.waitTimer = this.waitTimer?.refresh() ?? setTimeout(noteWait, SHORTEST_WAIT_MS[this.steps]).unref()
  }
}

/** Gives each test a clock that reaches the same turn at the same read. */
export class RaceClock {
  private readonly race: Race
  private readonly ofTests = new WeakMap<object, Stretch>()
  private readonly ofFiles = new Map<string | undefined, Stretch>()
  private latestOfTests: Stretch | undefined

  constructor(race: Race) {
    this.race = race
  }

  /** @param nowMs The run's own clock, from which real waits are taken. */
  read(activity: Activity | undefined, nowMs: number, counts: boolean): number {
    return this.stretchAt(activity).read(nowMs, counts)
  }

  private stretchAt(activity: Activity | undefined): Stretch {
    const { phase, afterReads, turnMs, steps, isForwardOnly } = this.race
    if (!activity?.test) return (isForwardOnly && this.latestOfTests) || this.setupOf(activity)
    if (phase === 'setup') {
      this.setupOf(activity).release()
      return this.setupOf(activity)
    }
    const known = this.ofTests.get(activity.test)
    if (known) return known
    const lastMs = (isForwardOnly ? this.latestOfTests?.lastMs : undefined) ?? Number.NEGATIVE_INFINITY
    const seconds = Math.max(0, Math.floor((lastMs + afterReads - turnMs) / 1000) + 1)
    this.latestOfTests = new Stretch(turnMs + seconds * 1000, afterReads, steps)
    this.ofTests.set(activity.test, this.latestOfTests)
    return this.latestOfTests
  }

  private setupOf(activity: Activity | undefined): Stretch {
    const { phase, afterReads, turnMs, steps } = this.race
    // A program with no tests counts as one test.
    const turnsHere = phase === 'setup' || (!activity && afterReads > 0)
    const stretch =
      this.ofFiles.get(activity?.file) ??
      (turnsHere ? new Stretch(turnMs, afterReads, steps) : new Stretch(turnMs - afterReads - 1, SETUP_READS, steps))
    this.ofFiles.set(activity?.file, stretch)
    return stretch
  }
}
