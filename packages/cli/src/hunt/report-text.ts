import { styleText } from 'node:util'
import { count, printable, printableLine } from '../text.ts'
import { byCause, sampleOf } from './causes.ts'
import type { Entry } from './entries.ts'
import type { Report } from './report.ts'

const MAX_ERROR_LENGTH = 200

type Style = 'bold' | 'dim' | 'red' | 'yellow' | 'green' | 'cyan'

function paint(style: Style, text: string): string {
  const { NO_COLOR, FORCE_COLOR } = process.env
  const isForced = FORCE_COLOR !== undefined && !['0', 'false'].includes(FORCE_COLOR)
  const hasColours = !NO_COLOR && (isForced || (process.stdout.isTTY && process.stdout.hasColors()))
  return hasColours ? styleText(style, text) : text
}

function nameLine({ name, file }: Entry): string {
  return `  ${paint('bold', printableLine(name))}${file ? `  ${paint('dim', printable(file))}` : ''}`
}

function errorLine({ error }: Entry): string {
  const characters = [...error]
  const shown = characters.length > MAX_ERROR_LENGTH ? `${characters.slice(0, MAX_ERROR_LENGTH).join('')}…` : error
  return `    ${printableLine(shown)}`
}

function causeLines(group: readonly Entry[]): string[] {
  const { shown, rest } = sampleOf(group)
  const { kind, summary, reproduce, advice } = group[0] as Entry
  const canReproduce = kind !== 'flaky' && kind !== 'already-failing' && reproduce !== ''
  const errors = [...new Set(shown.map(errorLine))]
  return [
    ...shown.map(nameLine),
    ...(rest ? [`  ${printable(rest)}`] : []),
    `    ${printable(summary)}`,
    ...errors,
    ...(canReproduce ? [`    ${paint('cyan', reproduce)}`] : []),
    ...(advice ? [`    ${advice}`] : []),
    '',
  ]
}

function section(style: Style, heading: string, entries: readonly Entry[]): string[] {
  return entries.length > 0 ? [paint(style, heading), '', ...byCause(entries).flatMap(causeLines)] : []
}

function lastLine({ status, findings, unconfirmed, tests, runs, plannedRuns, until, slow, shard }: Report): string {
  const [entries, causes] = [findings.length + unconfirmed.length, byCause([...findings, ...unconfirmed]).length]
  const found = count(entries, 'finding') + (causes < entries ? ` with ${count(causes, 'cause')}` : '')
  if (status === 'interrupted') {
    return paint('yellow', `Interrupted after ${count(runs, 'run')} (${plannedRuns} planned). The hunt is incomplete.`)
  }
  const share = shard === '1/1' ? '' : `, shard ${shard}`
  const scope = `${tests > 0 ? `${count(tests, 'test')}, ` : ''}${count(runs, 'run')}, up to ${slow ? `${slow} times slower` : until}${share}`
  if (status === 'findings') return paint('red', `${found} (${scope}).`)
  return status === 'clean' ? paint('green', `Nothing found (${scope}).`) : paint('yellow', `Incomplete (${scope}).`)
}

/** A report for people to read. */
export function reportText(report: Report): string {
  const where = report.slow ? 'on a slower machine' : 'at another time'
  const byLocale = report.findings.filter(({ kind }) => kind === 'locale')
  const lines = [
    ...section(
      'red',
      `Will fail ${where}:`,
      report.findings.filter(({ kind }) => kind !== 'locale'),
    ),
    ...section('red', 'Will fail in another locale:', byLocale),
    ...section(
      'yellow',
      report.slow || report.locales.length > 0 ? 'Failed, not confirmed:' : 'Failed at another time, not confirmed:',
      report.unconfirmed,
    ),
    ...section('yellow', report.slow ? 'Flaky, or not down to speed:' : 'Flaky, whatever the time:', report.flaky),
    ...section('yellow', 'Already failing, so set aside:', report.alreadyFailing),
    ...report.notes,
    lastLine(report),
  ]
  return `${lines.join('\n')}\n`
}
