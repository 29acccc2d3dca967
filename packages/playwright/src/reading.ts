import { real, type Time } from '@stilltime/core'
import { controlsOf } from '@stilltime/core/adapter'

/** A clock's date and zone, in a form from which another process can work out every later date. */
export interface Reading {
  /** What the clock read at `realMs`. */
  readonly epochMs: number
  readonly realMs: number
  /** 0 when frozen. */
  readonly speed: number
  readonly zone: string
  /** Missing unless the clock was given one. */
  readonly locale?: string | undefined
}

/** Where a clock stands. This does not count as a read of it. */
export function readingOf(time: Time): Reading {
  const controls = controlsOf(time)
  const { settings, locale } = controls
  return { epochMs: controls.peekMs(), realMs: real.now(), speed: settings.speed, zone: time.zone, locale }
}
