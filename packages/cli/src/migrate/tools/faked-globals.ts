import type { NodePath } from '@babel/traverse'
import { bindingOf, resolved } from '../../editing/origins.ts'
import type { ClockSpec, Survey } from '../uses.ts'

export const UNREAD_OPTIONS =
  "These options cannot be read without running the file. Write useFrozenTime(now, { timers: 'manual' }) yourself."
const PARTLY_FAKED =
  "A clock holds every timer or none. Use useFrozenTime(when, { timers: 'manual' }), and real.sleep() for waits that must be real."

/** These tools start at 0 when they are given no time, where a clock would take the present. */
function startAt(now: NodePath | undefined): ClockSpec {
  const value = now && resolved(now)
  if (!value || value.isIdentifier({ name: 'undefined' }) || value.isNullLiteral()) return { when: '0' }
  const { kind, path } = bindingOf(value) ?? {}
  const isRequired =
    path?.isAssignmentPattern() || (path?.isIdentifier() && path.node.typeAnnotation && !path.node.optional)
  return { when: now, orZero: kind === 'param' && !isRequired }
}

/** The clock for a `call` that fakes only the globals in `names`. It is refused if no clock does the same. */
export function clockFaking(
  survey: Survey,
  call: NodePath,
  names: readonly string[] | undefined,
  now: NodePath | undefined,
): ClockSpec {
  const start = startAt(now)
  if (!names) return { ...start, options: { timers: 'manual' } }
  const hasDate = names.includes('Date')
  if (hasDate && !names.some((name) => /^(set|request)/.test(name))) return { ...start, options: { timers: 'real' } }
  const staysReal = (name: string): boolean =>
    !names.includes(name) && new RegExp(`\\b${name}\\b`).test(survey.source.text)
  if (
    staysReal('setTimeout') ||
    staysReal('setInterval') ||
    !names.some((name) => /^set(Timeout|Interval)$/.test(name))
  ) {
    survey.refuse(call, PARTLY_FAKED)
  } else if (!hasDate && survey.readsDate()) {
    survey.refuse(
      call,
      "The date stays real here, and code reads it, but an advance moves it with the timers. If that does no harm, write useFrozenTime(undefined, { timers: 'manual' }).",
    )
  }
  // On a running clock, real time would count towards the timers' delays.
  return { ...(hasDate && start), options: { timers: 'manual' } }
}
