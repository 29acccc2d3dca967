import type { RunnerName } from '../probe/records.ts'
import { commandLine } from '../text.ts'
import type { Case, HuntResult } from './hunt.ts'
import { atText, dayOf, dayText, describeMoment, type Moment } from './moment.ts'
import type { HuntOptions } from './options.ts'

/** One test in a report. docs/command.md describes each field. */
export interface Entry {
  readonly name: string
  readonly file: string | null
  readonly kind: Case['verdict']['kind']
  readonly summary: string
  readonly at: string
  readonly zone: string
  readonly reason: string
  readonly pattern: string | null
  readonly firstFailingDay: string | null
  readonly error: string
  readonly reproduce: string
  readonly failedAt: readonly { readonly at: string; readonly zone: string; readonly reason: string }[]
}

/** What `--json` prints. */
export interface Report {
  readonly status: 'clean' | 'findings' | 'interrupted' | 'unreached'
  readonly command: readonly string[]
  readonly judgedBy: 'tests' | 'exit-code'
  readonly runners: readonly RunnerName[]
  readonly tests: number
  readonly until: string
  readonly shard: string
  readonly plannedRuns: number
  readonly runs: number
  readonly findings: readonly Entry[]
  readonly unconfirmed: readonly Entry[]
  readonly flaky: readonly Entry[]
  readonly alreadyFailing: readonly Entry[]
  readonly notes: readonly string[]
}

const BY_EXIT_CODE =
  'Judged by exit code alone: no results came from Vitest, Jest, Mocha or node --test, so tests cannot be named.'
const IN_A_BROWSER = 'The fake time never reached the tests that Vitest runs in a browser, so they were not checked.'
const OUTSIDE_CLOCK = ' (or it compares with a clock that stays real, such as file times or a database)'

function summaryOf({ verdict, observations }: Case, present: Moment): string {
  const { moment, errors, passes } = verdict.witness
  const when = `${describeMoment(moment)} (${moment.reason})`
  switch (verdict.kind) {
    case 'hazard': {
      if (verdict.pattern) return `Fails ${verdict.pattern}, as on ${when}`
      const others = observations.filter((seen) => seen.errors.length > 0).length - 1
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
      return observations.some((seen) => seen.passes > 0)
        ? 'Fails at the present, but passes at other moments'
        : 'Fails at the present'
  }
}

/** Started through npx or a package script, the command is not on the user's own PATH. */
function ownCommand(): string[] {
  const { npm_lifecycle_script: script, npm_command: action } = process.env
  // `pnpm exec` names no script.
  if (!(script ? /^['"]?stilltime\b/.test(script) : action === 'exec')) return ['stilltime']
  return ['npx', /_npx[\\/].*@stilltime[\\/]cli/.test(import.meta.dirname) ? '@stilltime/cli' : 'stilltime']
}

function entryOf(found: Case, present: Moment, command: readonly string[]): Entry {
  const { subject, verdict, observations } = found
  const { moment, errors } = verdict.witness
  const placeOf = (place: Moment) => ({ at: atText(place), zone: place.zone, reason: place.reason })
  const isExact = verdict.kind === 'expiry' && verdict.earliestDay === verdict.latestDay
  return {
    name: subject.name,
    file: subject.file ?? null,
    kind: verdict.kind,
    summary: summaryOf(found, present),
    ...placeOf(verdict.kind === 'expiry' ? { ...moment, reason: 'the earliest failure seen' } : moment),
    pattern: (verdict.kind === 'hazard' && verdict.pattern) || null,
    firstFailingDay: isExact ? dayText(verdict.latestDay) : null,
    error: errors[0] ?? '',
    reproduce: commandLine([...ownCommand(), 'run', '--at', atText(moment), '--zone', moment.zone, '--', ...command]),
    failedAt: observations.filter((seen) => seen.errors.length > 0).map((seen) => placeOf(seen.moment)),
  }
}

/** Sorts what a hunt learned into a report. Findings come in the order in which they will strike. */
export function reportOf(result: HuntResult, options: HuntOptions): Report {
  const runners = result.baseline.filter((entry) => entry.type === 'runner')
  const tests = result.baseline.filter((entry) => entry.type === 'test' && !entry.onlyWhenFailed).length
  const isInBrowser = result.baseline.some((entry) => entry.type === 'browser')
  // With these, the line to paste would store the failure as the right answer.
  const snapshotFlags = runners.flatMap((runner) => runner.snapshotFlags)
  const command = options.command.filter((word) => !snapshotFlags.includes(word))
  const entries = result.cases
    .toSorted((one, other) => one.subject.id.localeCompare(other.subject.id))
    .sort((one, other) => one.verdict.witness.moment.epochMs - other.verdict.witness.moment.epochMs)
    .map((found) => entryOf(found, options.present, command))
  const ofKind = (...kinds: Entry['kind'][]) => entries.filter((entry) => kinds.includes(entry.kind))
  const [findings, unconfirmed] = [ofKind('hazard', 'expiry'), ofKind('unconfirmed')]

  let status: Report['status'] = isInBrowser ? 'unreached' : 'clean'
  if (findings.length + unconfirmed.length > 0) status = 'findings'
  return {
    status: result.isInterrupted ? 'interrupted' : status,
    command: options.command,
    judgedBy: tests > 0 ? 'tests' : 'exit-code',
    runners: [...new Set(runners.map((runner) => runner.name))],
    tests,
    until: dayText(dayOf(options.horizon)),
    shard: `${options.shard.index}/${options.shard.count}`,
    plannedRuns: result.plannedRuns,
    runs: result.runs,
    findings,
    unconfirmed,
    flaky: ofKind('flaky'),
    alreadyFailing: ofKind('already-failing'),
    notes: [...(tests === 0 && result.runs > 0 ? [BY_EXIT_CODE] : []), ...(isInBrowser ? [IN_A_BROWSER] : [])],
  }
}
