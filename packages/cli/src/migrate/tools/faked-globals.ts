import type { ClockSpec } from '../uses.ts'

export const PARTLY_FAKED =
  "A clock holds every timer or none. Use useFrozenTime(when, { timers: 'manual' }), and real.sleep() for waits that must be real."

export const TICKS_FAKED =
  'A clock never holds next-ticks back. Take them out of `toFake`, and wait for them with await time.advance(0).'

/** The clock for a tool that fakes only the globals in `names`. Undefined if no clock does the same. */
export function clockFaking(
  names: readonly string[] | undefined,
  when: ClockSpec['when'],
  text: string,
): ClockSpec | undefined {
  if (!names) return { when, options: { timers: 'manual' } }
  const hasDate = names.includes('Date')
  if (!names.some((name) => /^(set|request)/.test(name)))
    return hasDate ? { when, options: { timers: 'real' } } : undefined
  const staysReal = (name: string): boolean => !names.includes(name) && new RegExp(`\\b${name}\\b`).test(text)
  if (
    staysReal('setTimeout') ||
    staysReal('setInterval') ||
    !names.some((name) => /^set(Timeout|Interval)$/.test(name))
  )
    return undefined
  // On a running clock, real time would bring a timer nearer than the test's ticks have.
  return { when: hasDate ? when : undefined, options: { timers: 'manual' } }
}
