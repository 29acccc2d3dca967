import { clearLine, cursorTo } from 'node:readline'
import { count } from '../text.ts'
import { describeMoment, type RunMoment } from './moment.ts'

/** Tells how a hunt is going, on standard error: in one changing line on a terminal, else in a line for each run. */
export class Progress {
  private readonly stream = process.stderr
  private readonly isLive = this.stream.isTTY === true && !process.env.CI && process.env.TERM !== 'dumb'

  /** A line that stays. */
  say(line: string): void {
    this.clear()
    this.stream.write(`${line}\n`)
  }

  /** `step` says where in the hunt the run is. */
  started(step: string, moment: RunMoment): void {
    if (!this.isLive) return
    this.clear()
    // A line that wraps cannot be cleared.
    this.stream.write(this.label(step, moment).slice(0, (this.stream.columns || 80) - 1))
  }

  ended(step: string, moment: RunMoment, failures: number, missing: number): void {
    if (this.isLive) return
    const otherwise = missing > 0 ? `no result for ${count(missing, 'test')}` : 'passed'
    this.say(`${this.label(step, moment)}: ${failures > 0 ? count(failures, 'failure') : otherwise}`)
  }

  clear(): void {
    if (!this.isLive) return
    cursorTo(this.stream, 0)
    clearLine(this.stream, 0)
  }

  private label(step: string, moment: RunMoment): string {
    return `[${step}] ${describeMoment(moment)}, ${moment.reason}`
  }
}
