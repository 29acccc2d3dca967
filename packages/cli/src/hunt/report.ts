import type { RunnerName } from '../probe/records.ts'
import { commandLine, count, printable } from '../text.ts'
import { certificateEntry, type Entry, entryOf } from './entries.ts'
import type { HuntResult } from './hunt.ts'
import { machineEntry } from './machine-entries.ts'
import { dayOf, dayText } from './moment.ts'
import type { HuntOptions } from './options.ts'
import type { Subject } from './subjects.ts'
import { Survey } from './survey.ts'

/** What `--json` prints. */
export interface Report {
  readonly status: 'clean' | 'findings' | 'interrupted' | 'unreached'
  readonly command: readonly string[]
  readonly judgedBy: 'tests' | 'exit-code'
  readonly runners: readonly RunnerName[]
  readonly tests: number
  readonly until: string
  readonly slow: number | null
  readonly locales: readonly string[]
  readonly shard: string
  readonly plannedRuns: number
  readonly runs: number
  readonly testFiles: number
  readonly filesLeftOut: number
  readonly filesRun: number
  readonly findings: readonly Entry[]
  readonly unconfirmed: readonly Entry[]
  readonly flaky: readonly Entry[]
  readonly alreadyFailing: readonly Entry[]
  readonly notes: readonly string[]
}

const BY_EXIT_CODE =
  'Judged by exit code alone: no results came from Vitest, Jest, Mocha or node --test, so tests cannot be named.'
const NO_RACES = 'No read of the clock could be tied to a test file, so races were not looked for.'
const IN_A_BROWSER = 'The fake time never reached the tests that Vitest runs in a browser, so they were not checked.'

/** Started through npx or a package script, the command is not on the user's own PATH. */
function ownCommand(): string[] {
  const { npm_lifecycle_script: script, npm_command: action } = process.env
  // `pnpm exec` names no script.
  if (!(script ? /^['"]?stilltime\b/.test(script) : action === 'exec')) return ['stilltime']
  return ['npx', /_npx[\\/].*@stilltime[\\/]cli/.test(import.meta.dirname) ? '@stilltime/cli' : 'stilltime']
}

function ownZoneNote({ ownZone }: Survey, { zones, present }: HuntOptions): string[] {
  if (ownZone === undefined || ownZone === present.zone || zones?.length === 0 || zones?.includes(ownZone)) return []
  return [
    `The tests ran in ${printable(ownZone)}, which the project sets itself. To hunt in that zone alone, add --zones none.`,
  ]
}

function localesNote({ localeFiles, allFiles }: Survey, { locales, shard, native }: HuntOptions): string[] {
  if (locales.length === 0 || !localeFiles || native || shard.index !== shard.count) return []
  return [
    `${localeFiles.size} of ${count(allFiles.size, 'test file')} used the default locale, and the rest were not run in others.`,
  ]
}

function gapNote(subjects: readonly Subject[], what: string): string[] {
  const [first] = subjects
  if (!first) return []
  const others = subjects.length > 1 ? ` and ${count(subjects.length - 1, 'other test')}` : ''
  return [`Not checked in every run, ${what}: ${printable(first.name)}${others}.`]
}

function notesOf(result: HuntResult, tests: number): string[] {
  const { baseline, runs, addedNothing, narrowing, missing, skipped, options } = result
  const survey = new Survey(baseline)
  const runner = baseline.find((entry) => entry.type === 'runner')
  const name = printable([runner?.name, runner?.version].filter(Boolean).join(' '))
  const byExitCode = addedNothing
    ? `Judged by exit code alone: ${name} does not start with the flags that make it name its tests. A newer version may.`
    : BY_EXIT_CODE
  return [
    ...(narrowing.note ? [narrowing.note] : []),
    ...(survey.hasOnlyStrayReads() ? [NO_RACES] : []),
    ...ownZoneNote(survey, options),
    ...localesNote(survey, options),
    ...new Set(baseline.flatMap((entry) => (entry.type === 'remark' ? entry.text : []))),
    ...gapNote(missing, 'since some gave no result'),
    ...gapNote(skipped, 'since some skipped it'),
    ...(tests === 0 && runs > 0 ? [byExitCode] : []),
    ...(baseline.some((entry) => entry.type === 'browser') ? [IN_A_BROWSER] : []),
  ]
}

/** Sorts what a hunt learned into a report. Findings come in the order in which they will strike, or by factor. */
export function reportOf(result: HuntResult): Report {
  const { options } = result
  const runners = result.baseline.filter((entry) => entry.type === 'runner')
  const tests = result.baseline.filter((entry) => entry.type === 'test' && !entry.onlyWhenFailed).length
  const isInBrowser = result.baseline.some((entry) => entry.type === 'browser')
  // With these, the line to paste would store the failure as the right answer.
  const snapshotFlags = runners.flatMap((runner) => runner.snapshotFlags)
  const command = options.command.filter((word) => !snapshotFlags.includes(word))
  const { present, native } = options
  const runLine = (flags: readonly string[]) =>
    commandLine([...ownCommand(), 'run', ...(native ? ['--native'] : []), ...flags, '--', ...command])
  const entries = [
    ...result.cases
      .toSorted((one, other) => one.subject.id.localeCompare(other.subject.id))
      .map((found) => entryOf(found, { present, runLine })),
    ...result.onOtherMachines
      .toSorted((one, other) => one.subject.id.localeCompare(other.subject.id))
      .map((found) => machineEntry(found, { present, runLine })),
    ...result.certificates.map((certificate) => certificateEntry(certificate, present)),
  ].sort((one, other) => Date.parse(one.at) - Date.parse(other.at) || (one.factor ?? 0) - (other.factor ?? 0))
  const ofKind = (...kinds: Entry['kind'][]) => entries.filter((entry) => kinds.includes(entry.kind))
  const [findings, unconfirmed] = [ofKind('hazard', 'expiry', 'race', 'locale', 'slow'), ofKind('unconfirmed')]

  let status: Report['status'] = isInBrowser || result.missing.length > 0 ? 'unreached' : 'clean'
  if (findings.length + unconfirmed.length > 0) status = 'findings'
  return {
    status: result.isInterrupted ? 'interrupted' : status,
    command: options.command,
    judgedBy: tests > 0 ? 'tests' : 'exit-code',
    runners: [...new Set(runners.map((runner) => runner.name))],
    tests,
    until: dayText(dayOf(options.horizon)),
    slow: options.slow ?? null,
    locales: options.locales,
    shard: `${options.shard.index}/${options.shard.count}`,
    plannedRuns: result.plannedRuns,
    runs: result.runs,
    testFiles: result.narrowing.testFiles,
    filesLeftOut: result.narrowing.filesLeftOut,
    filesRun: result.filesRun,
    findings,
    unconfirmed,
    flaky: ofKind('flaky'),
    alreadyFailing: ofKind('already-failing'),
    notes: notesOf(result, tests),
  }
}
