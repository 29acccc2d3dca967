import { relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { inspect, stripVTControlCharacters } from 'node:util'

const MAX_VALUE_LENGTH = 60
const KEPT_BEFORE_DIFFERENCE = 25
const DIFF_HEADING = /^[-+] (?:Expected|Received|actual|expected)\b/

type Values = readonly [expected: string, received: string]

function linesOf(text: string): string[] {
  return stripVTControlCharacters(text)
    .split(/\r?\n/)
    .map((line) => line.trim())
    .filter(Boolean)
}

/** Of two long values, the part at which they start to differ. */
function aroundDifference(values: Values): Values {
  const [expected, received] = values
  if (values.every((value) => value.length <= MAX_VALUE_LENGTH)) return values
  let same = 0
  while (same < expected.length && expected[same] === received[same]) same++
  const start = Math.max(0, same - KEPT_BEFORE_DIFFERENCE)
  const end = start + MAX_VALUE_LENGTH
  const cut = (value: string) => `${start > 0 ? '…' : ''}${value.slice(start, end)}${value.length > end ? '…' : ''}`
  return [cut(expected), cut(received)]
}

/** Of two printed values, the first line that differs. */
function firstDifference(expected: string, received: string): Values {
  const [wanted, got] = [linesOf(expected), linesOf(received)]
  const bare = (line: string | undefined) => line?.replace(/,$/, '') ?? 'nothing'
  const index = Array.from({ length: Math.max(wanted.length, got.length) }).findIndex(
    (_, at) => bare(wanted[at]) !== bare(got[at]),
  )
  const pick = (lines: string[]) => {
    const line = bare(lines[Math.max(0, index)])
    return /^[\]})]$/.test(line) ? 'nothing more' : line
  }
  return [pick(wanted), pick(got)]
}

function valuesOnError(error: Record<string, unknown>): Values | undefined {
  const { actual, expected, operator, diff, showDiff } = error
  if (showDiff === false || (actual === undefined && expected === undefined)) return undefined
  // Only a check for equality has one value that it expects.
  const isEquality = operator === undefined || /^(?:=|(?:deep)?(?:strict)?equal|partial)/i.test(String(operator))
  if (!isEquality || (operator === '==' && String(expected) === 'true')) return undefined
  // Vitest has printed the values already.
  const print = (value: unknown) =>
    typeof value === 'string' && (diff !== undefined || value.includes('\n'))
      ? value
      : inspect(value, { compact: false, depth: 10, sorted: true })
  return firstDifference(print(expected), print(actual))
}

/** As Jest and node:assert write them into a message. */
function valuesInText(lines: readonly string[]): Values | undefined {
  const changed = (sign: string) => lines.find((line) => line.startsWith(`${sign} `) && !DIFF_HEADING.test(line))
  if (lines.some((line) => DIFF_HEADING.test(line))) {
    const side = (sign: string) => changed(sign)?.slice(1).trim().replace(/,$/, '') ?? 'nothing'
    return [side('-'), side('+')]
  }
  const labelled = (label: RegExp) => {
    const index = lines.findIndex((line, at) => at > 0 && label.test(line))
    return index < 0 ? undefined : lines[index]?.replace(label, '') || lines[index + 1]
  }
  const [expected, received] = [labelled(/^Expected[\w ]*: */), labelled(/^Received[\w ]*: */)]
  return expected && received ? [expected, received] : undefined
}

function withValues(line: string, values: Values): string {
  const bare = values.map((value) => value.replace(/^(['"])(.*)\1$/, '$2'))
  // A heading such as "expect(received).toBe(expected)" has no digits, and a short value may occur in any text.
  const words = new Set(line.split(/[^\w.-]+/))
  if (bare.every((value) => (value.length > 4 ? line.includes(value) : words.has(value)))) return line
  const [expected, received] = aroundDifference(values)
  return `${line.replace(/ \/\/ .*|[:.]$/, '')}: Expected ${expected}, Received ${received}`
}

/** A failure as a runner or Node printed it, on one line that holds its values. */
export function describeText(text: string, values?: Values): string {
  const lines = linesOf(text).filter((line) => !/^at .*\d\)?(?: \{)?$/.test(line))
  // Jest rewrites a failure of node:assert to start with a bare call, and puts its message further down.
  const message = /^assert\b/.test(lines[0] ?? '') ? lines[lines.indexOf('Message:') + 1] : undefined
  const line = (lines.includes('Message:') && message) || lines[0]
  if (!line) return 'Failed with no message'
  if (/^assert(?:\.ok)?\(received\)/.test(lines[0] ?? '') && lines.includes('Message:')) return line
  const found = values ?? valuesInText(lines)
  if (found) return withValues(line, found)
  const detail = line.endsWith(':')
    ? lines[1]
    : lines.slice(1).find((next) => /^(?:Received|Expected)\b.*: /.test(next))
  return detail ? `${line.replace(/:$/, '')}: ${detail}` : line
}

/** Whatever a test threw, on one line without colours, with what was expected and what came. */
export function describeFailure(thrown: unknown): string {
  if (Object(thrown) !== thrown) return describeText(String(thrown ?? ''))
  const error = thrown as Record<string, unknown>
  const { name, message } = error
  if (typeof message !== 'string') return describeText('')
  return describeText([name, message.trim()].filter(Boolean).join(': '), valuesOnError(error))
}

/** The line of `file` that a failure's stack passes through first. */
export function lineOf(thrown: unknown, file: string | undefined): number | undefined {
  const stack: unknown = typeof thrown === 'string' ? thrown : Object(thrown).stack
  if (typeof stack !== 'string' || !file) return undefined
  // On Windows a stack may spell a path with other slashes or letters than the runner does.
  const spell = (text: string) => (process.platform === 'win32' ? text.replaceAll('\\', '/').toLowerCase() : text)
  // Mocha takes the working directory out of a stack.
  for (const name of [
    file,
    pathToFileURL(file).href,
    `(${relative(process.cwd(), file)}`,
    ` ${relative(process.cwd(), file)}`,
  ]) {
    const line = Number.parseInt(spell(stack).split(spell(`${name}:`))[1] ?? '', 10)
    if (line > 0) return line
  }
  return undefined
}
