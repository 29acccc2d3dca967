import { engine } from '../scopes/engine.ts'
import { StilltimeError } from '../values/errors.ts'
import { resolveLocale, SYSTEM_LOCALE } from '../values/locale.ts'
import { show } from '../values/show.ts'
import { readMoment } from '../values/when.ts'
import { resolveZone, UTC } from '../values/zone.ts'
import type { Environment } from './node.ts'
import type { Timeline } from './timeline.ts'

/** A timeline as a user types it, in flags or in variables. */
export interface TimelineRequest {
  /** @default the present */
  readonly at?: string | undefined
  /** @default the zone that `at` gives a clock */
  readonly zone?: string | undefined
  /** @default the machine's */
  readonly locale?: string | undefined
  /** @default '1' */
  readonly speed?: string | undefined
  readonly frozen?: boolean | undefined
}

/** What the user calls each part of a request, for errors. */
export type RequestNames = Readonly<Record<Exclude<keyof TimelineRequest, 'locale'>, string> & { locale?: string }>

/** The variables that `register` reads. */
export const VARIABLES: Required<RequestNames> = {
  at: 'STILLTIME_AT',
  zone: 'STILLTIME_ZONE',
  locale: 'STILLTIME_LOCALE',
  speed: 'STILLTIME_SPEED',
  frozen: 'STILLTIME_FROZEN',
}

/** Runs `read`, and puts the name of the flag or variable at the start of its refusal. */
export function readingOf<Value>(name: string, read: () => Value): Value {
  try {
    return read()
  } catch (error) {
    throw error instanceof StilltimeError ? new StilltimeError(error.code, `${name}: ${error.message}`) : error
  }
}

function speedOf({ speed, frozen }: TimelineRequest, names: RequestNames): number {
  if (speed === undefined) return frozen ? 0 : 1
  if (frozen) {
    throw new StilltimeError('INVALID_OPTION', `Frozen time has no speed. Drop ${names.frozen} or ${names.speed}.`)
  }
  const factor = Number(speed.replace(/x\s*$/i, ''))
  if (factor > 0 && Number.isFinite(factor)) return factor
  throw new StilltimeError(
    'INVALID_OPTION',
    `${names.speed}: ${show(speed)} is not a number above 0. 60 is a minute each second; ${names.frozen} stops time.`,
  )
}

/** The true time, whatever timeline or clock this process is on. */
export function realNowMs(): number {
  return engine.runtime.realNowMs()
}

/** Checks a request, and starts its timeline now. */
export function startTimeline(request: TimelineRequest, names: RequestNames): Timeline {
  const speed = speedOf(request, names)
  const given = request.zone === undefined ? undefined : readingOf(names.zone, () => resolveZone(request.zone))
  const tag =
    request.locale === undefined
      ? SYSTEM_LOCALE
      : readingOf(names.locale ?? 'locale', () => resolveLocale(request.locale))
  const nowMs = () => engine.machineNowMs()
  const moment = readingOf(names.at, () => readMoment(request.at ?? nowMs(), { zone: given, nowMs }))
  const course = { epochMs: moment.epochMs, realMs: engine.runtime.realNowMs(), speed }
  const zone = given ?? moment.bracketZone ?? moment.impliedZone
  // Not as LC_ALL, which Windows ignores, and of which shells complain unless the locale is installed.
  const setting = tag === SYSTEM_LOCALE ? { course } : { course, locale: tag }
  if (!zone || zone.kind === 'system') return setting
  // TZ is exact, costs nothing and reaches other programs too. But Node takes no offset from it.
  return zone.kind === 'named' || zone.id === UTC.id ? { ...setting, tz: zone.id } : { ...setting, zoneId: zone.id }
}

/** Identifies what some variables ask for. Empty if they ask for nothing. */
export function originOf(env: Environment): string {
  return Object.values(VARIABLES)
    .flatMap((name) => (env[name] ? `${name}=${env[name]}` : []))
    .join(' ')
}

/** What some variables ask for. An empty one counts as unset. */
export function requestIn(env: Environment): TimelineRequest {
  const text = (name: string) => env[name]?.trim() || undefined
  const frozen = text(VARIABLES.frozen) ?? '0'
  if (!/^(?:[01]|true|false)$/i.test(frozen)) {
    throw new StilltimeError(
      'INVALID_OPTION',
      `${VARIABLES.frozen}: ${show(frozen)} is neither 1 nor 0. Use one of them.`,
    )
  }
  return {
    at: text(VARIABLES.at),
    zone: text(VARIABLES.zone),
    locale: text(VARIABLES.locale),
    speed: text(VARIABLES.speed),
    frozen: /1|true/i.test(frozen),
  }
}
