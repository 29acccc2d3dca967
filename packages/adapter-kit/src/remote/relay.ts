import { real, type Time } from '@stilltime/core'
import { controlsOf, pageControlsOf } from '@stilltime/core/adapter'
import type { Order, SharedClock, TimePassed } from './protocol.ts'

/** Two readings of a running clock, taken with whole milliseconds of real time, agree within this many of those. */
const SLACK_MS = 2

function agree(told: SharedClock | undefined, clock: SharedClock | undefined): boolean {
  if (!told || !clock) return told === clock
  const expectedMs = told.epochMs + (clock.realMs - told.realMs) * told.speed
  const slackMs = clock.speed === 0 ? 0 : 1 + SLACK_MS * clock.speed
  const isAlike = told.id === clock.id && told.zone === clock.zone && told.locale === clock.locale
  return isAlike && Math.abs(clock.epochMs - expectedMs) <= slackMs
}

/** Puts what becomes of a realm's clocks into orders for agents. */
export class Relay {
  /** The last order. */
  order: Order = { serial: 0, clock: undefined, passed: undefined }
  private readonly known = new WeakMap<Time, { readonly id: number; advancedMs: number }>()
  private lastId = 0

  /**
   * The order that brings agents to `time`, or with none to real time. Undefined if they are there. With `how`, they
   * fire their due timers even if no time has passed.
   */
  next(time: Time | undefined, how?: TimePassed['how']): Order | undefined {
    const [clock, passed] = time ? this.read(time, how) : []
    if (!passed && agree(this.order.clock, clock)) return undefined
    this.order = { serial: this.order.serial + 1, clock, passed }
    return this.order
  }

  private read(time: Time, how: TimePassed['how'] | undefined): [SharedClock, TimePassed | undefined] {
    const controls = controlsOf(time)
    const { mode, settings } = controls
    const { advancedMs, webWorkers } = pageControlsOf(time)
    const known = this.known.get(time) ?? { id: ++this.lastId, advancedMs }
    this.known.set(time, known)
    // Rounded, or a difference of two large doubles could fall just short of a timer.
    const ms = Math.round((advancedMs - known.advancedMs) * 1e6) / 1e6
    known.advancedMs = advancedMs
    const clock: SharedClock = {
      id: known.id,
      epochMs: controls.peekMs(),
      realMs: real.now(),
      speed: settings.speed,
      zone: time.zone,
      locale: controls.locale ?? 'system',
      // Agents that each jumped to their own next timer would part ways, so the clock makes their jumps for them.
      timers: mode === 'auto' ? 'manual' : mode,
      webWorkers,
    }
    return [clock, (how || ms > 0) && mode !== 'real' ? { how: how ?? 'advance', ms } : undefined]
  }
}
