import { blame, callerOf, captureFrames } from '../../runtime/call-stack.ts'
import { authorOf, type Frame } from '../../runtime/scripts.ts'
import { spanToMs } from '../../values/duration.ts'
import { StilltimeError } from '../../values/errors.ts'
import type { Zone } from '../../values/zone.ts'
import type { ClockParts } from '../advancing/driver.ts'
import { StrictReads } from './strict-reads.ts'

export const READS_KEPT = 10_000

export interface RecordedRead {
  readonly api: string
  readonly atMs: number
  readonly site: Frame | undefined
}

/** Reads of the wall clock under `step`, a script, `trace`, `strict` or `ignore`: the ones that must know their caller. */
export class Reads {
  /** How many of the oldest reads are no longer kept. */
  dropped = 0
  readonly strict: StrictReads | undefined
  private readonly clock: ClockParts & { effectiveZone(): Zone }
  /** The times still to come, last first. */
  private script: number[] = []
  /** A ring, whose oldest entry is at `dropped % READS_KEPT`. */
  private readonly log: RecordedRead[] = []

  constructor(clock: ClockParts & { effectiveZone(): Zone }) {
    const { strict } = clock.settings
    this.clock = clock
    this.strict = typeof strict === 'function' ? new StrictReads(strict) : undefined
  }

  /** After each read the clock takes the next of `epochsMs`. */
  follow(epochsMs: readonly number[]): void {
    this.script = epochsMs.toReversed()
  }

  /** Undefined when the caller is to see real time. */
  read(api: string, entry: object, throughClock: boolean): number | undefined {
    const { settings, now, sites } = this.clock
    const frames = captureFrames(entry)
    const caller = callerOf(frames)
    if (settings.ignore?.(caller)) return undefined
    const author = authorOf(caller)
    const atMs = now.wallMs()
    if (author === 'platform') return atMs

    if (!throughClock) this.strict?.note(api, entry)
    if (settings.strict === true && author === 'project' && !throughClock) {
      throw new StilltimeError(
        'STRICT_READ',
        `${api} read the global clock at ${sites.describe(blame(frames)) ?? 'an unknown place'}, and the clock is ` +
          '`strict`. Read the time through the injected `Clock`, or name only the files that may not read it: ' +
          "`strict: { in: ['src/**'] }`.",
      )
    }
    if (settings.trace) this.record({ api, atMs, site: blame(frames) })

    const scriptedMs = this.script.pop()
    if (scriptedMs !== undefined) now.setWall(scriptedMs)
    else if (settings.step !== undefined) now.shiftWall(spanToMs(settings.step, atMs, this.clock.effectiveZone()))
    return atMs
  }

  /** Oldest first. */
  recorded(): RecordedRead[] {
    const oldest = this.dropped % READS_KEPT
    return [...this.log.slice(oldest), ...this.log.slice(0, oldest)]
  }

  private record(read: RecordedRead): void {
    if (this.log.length < READS_KEPT) this.log.push(read)
    else this.log[this.dropped++ % READS_KEPT] = read
  }
}
