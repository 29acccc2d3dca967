import { projectPath } from '../files.ts'
import { commandLine, count } from '../text.ts'
import { sitesApart } from '../watch/sites.ts'
import { turnText } from '../watch/task.ts'
import type { Certificate } from './certificates.ts'
import type { Verdict } from './diagnose.ts'
import type { Case } from './hunt.ts'
import { atText, dayOf, dayText, describeDay, describeMoment, type RunMoment } from './moment.ts'
import { hasFailed, hasPassed } from './verdicts/observation.ts'
import type { RaceUnit, RaceVerdict } from './verdicts/race.ts'

/** One test or certificate in a report. docs/reference/hunt.md describes each field. */
export interface Entry {
  readonly name: string
  readonly file: string | null
  readonly line: number | null
  readonly kind: Case['verdict']['kind'] | 'slow' | 'locale'
  readonly summary: string
  readonly at: string
  readonly zone: string
  readonly reason: string
  readonly pattern: string | null
  readonly firstFailingDay: string | null
  readonly reads: readonly string[]
  readonly factor: number | null
  readonly timer: string | null
  readonly work: string | null
  readonly locale: string | null
  readonly advice: string | null
  readonly error: string
  readonly reproduce: string
  readonly failedAt: readonly { readonly at: string; readonly zone: string; readonly reason: string }[]
}

/** What entries have in common. */
export interface Setting {
  readonly present: RunMoment
  /** The line that runs the hunted command with these flags of `stilltime run`. */
  runLine(flags: readonly string[]): string
}

/** The fields that only some kinds of entry fill. */
export const NO_DETAILS = {
  pattern: null,
  firstFailingDay: null,
  reads: [],
  factor: null,
  timer: null,
  work: null,
  locale: null,
  advice: null,
} as const

const OUTSIDE_CLOCK = ' (or it compares with a clock that stays real, such as file times or a database)'
const PRINTS_EXPIRY = 'new crypto.X509Certificate(fs.readFileSync(process.argv[1])).validTo'
const PASSINGS: Readonly<Record<RaceUnit, string>> = {
  millisecond: 'a millisecond passes',
  second: 'a second turns',
  minute: 'a minute turns',
  hour: 'the hour turns',
  midnight: 'midnight passes',
  week: 'the week turns',
  month: 'the month turns',
  quarter: 'the quarter turns',
  year: 'the year turns',
}

export function placeOf(moment: RunMoment): Entry['failedAt'][number] {
  return { at: atText(moment), zone: moment.zone, reason: moment.reason }
}

function summaryOf({ verdict, observations }: Case<Verdict>, present: RunMoment): string {
  const { moment, errors, passes, isPlanned } = verdict.witness
  const reason = isPlanned || moment === present ? ` (${moment.reason})` : ''
  const when = describeMoment(moment) + reason
  switch (verdict.kind) {
    case 'hazard': {
      const { pattern, lasts } = verdict
      if (lasts === 'always') return `Fails ${pattern}, whatever the date: the zone alone is the cause`
      if (pattern)
        return `Fails ${pattern}, next on ${lasts === 'days' ? `${describeDay(moment)} ${moment.zone}${reason}` : when}`
      const others = observations.filter(hasFailed).length - 1
      return `Fails on ${when}${others > 0 ? `, and at ${others} more of the moments tried` : ''}`
    }
    case 'expiry': {
      const [earliest, latest] = [dayText(verdict.earliestDay), dayText(verdict.latestDay)]
      const day = earliest === latest ? latest : `a day between ${earliest} and ${latest}`
      const isAtOnce = verdict.latestDay <= dayOf(present) + 1
      return `Expires: fails from ${day} (${present.zone}) on${isAtOnce ? OUTSIDE_CLOCK : ''}`
    }
    case 'flaky':
      return `Failed ${errors.length} of ${errors.length + passes} runs at the same moment, ${when}`
    case 'unconfirmed':
      return `Failed on ${when}, but was not repeated enough to rule out chance`
    case 'already-failing':
      return observations.some(hasPassed) ? 'Fails at the present, but passes at other moments' : 'Fails at the present'
  }
}

function calendarPart(found: Case<Verdict>, { present, runLine }: Setting) {
  const { verdict, observations } = found
  const { moment, errors } = verdict.witness
  const isExact = verdict.kind === 'expiry' && verdict.earliestDay === verdict.latestDay
  const isByZone = verdict.kind === 'hazard' && verdict.lasts === 'always'
  return {
    summary: summaryOf(found, present),
    ...placeOf(verdict.kind === 'expiry' ? { ...moment, reason: 'the earliest failure seen' } : moment),
    ...NO_DETAILS,
    pattern: (verdict.kind === 'hazard' && verdict.pattern) || null,
    firstFailingDay: isExact ? dayText(verdict.latestDay) : null,
    error: errors[0] ?? '',
    reproduce: runLine([...(isByZone ? [] : ['--at', atText(moment)]), '--zone', moment.zone]),
    failedAt: observations.filter(hasFailed).map((seen) => placeOf(seen.moment)),
  }
}

function racePart({ unit, zone, race, reads, error }: RaceVerdict, { present, runLine }: Setting) {
  const sites = sitesApart(reads.map((read) => read.sites))
  const pattern = `when ${PASSINGS[unit]}${zone && zone !== present.zone ? ` in ${zone}` : ''} ${sites.length === 1 ? 'at a read' : 'between two reads'} of the clock`
  const place = placeOf({ epochMs: race.turnMs, zone: present.zone, reason: PASSINGS[unit] })
  return {
    summary: `Fails ${pattern}${sites.length > 0 ? `: ${sites.join(', then ')}` : ''}`,
    ...place,
    ...NO_DETAILS,
    pattern,
    reads: sites,
    error,
    reproduce: runLine(['--at', place.at, '--zone', place.zone, '--race', turnText(race)]),
    failedAt: [place],
  }
}

export function entryOf(found: Case, setting: Setting): Entry {
  const { subject, line, verdict } = found
  return {
    name: subject.name,
    file: subject.file ?? null,
    line: line ?? null,
    kind: verdict.kind,
    ...(verdict.kind === 'race' ? racePart(verdict, setting) : calendarPart({ ...found, verdict }, setting)),
  }
}

/** No run has failed, since none can: TLS goes by the real time. The line to paste shows the date instead. */
export function certificateEntry({ subject, expiresMs, usedBy, source }: Certificate, present: RunMoment): Entry {
  const moment = { epochMs: expiresMs, zone: present.zone, reason: "a certificate's last moment" }
  const day = dayText(dayOf(moment))
  const [user, ...others] = usedBy.flatMap((file) => (file ? projectPath(file) : []))
  const users = `${user ?? 'The command'}${others.length > 0 ? ` and ${count(others.length, 'other file')}` : ''}`
  // Node reads the first certificate of a file. Any other is named by its file and line alone.
  const isFirst = source?.isFirst === true
  return {
    name: `certificate ${subject}`,
    file: source?.file ?? user ?? null,
    line: source?.line ?? null,
    kind: 'expiry',
    summary: `Expires: TLS refuses this certificate from ${day} (${present.zone}) on`,
    ...placeOf(moment),
    ...NO_DETAILS,
    firstFailingDay: day,
    error: `${users} gave it to TLS, which checks it by the real time, so no run could show the failure`,
    reproduce: isFirst ? commandLine(['node', '-p', PRINTS_EXPIRY, `./${source.file}`]) : '',
    failedAt: [],
  }
}
