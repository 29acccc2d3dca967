import { readFileSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { MS_PER_DAY } from './moment.ts'

const MAX_FILE_BYTES = 1_000_000
const IMPORT_DEPTH = 2
const ENDINGS = ['', '.ts', '.js', '.tsx', '.jsx', '.mjs', '.cjs', '.json', '/index.ts', '/index.js']
const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*'
const WRITTEN_DATE = new RegExp(
  String.raw`\b\d{4}-\d\d-\d\d|\b\d\d?[ -]${MONTH}[ -]\d{4}|\b${MONTH} \d\d?,? \d{4}`,
  'g',
)
const WRITTEN_ZONE =
  /\b(?:Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific|Etc|US)(?:\/[A-Z][\w+-]+){1,2}/g

function textOf(path: string): string | undefined {
  try {
    return statSync(path).size < MAX_FILE_BYTES ? readFileSync(path, 'utf8') : undefined
  } catch {
    return undefined
  }
}

/** The text of a file, and of those that it names by a relative path. */
function textsFrom(file: string, depth: number, seen: Set<string>): string[] {
  const text = seen.size < seen.add(file).size ? textOf(file) : undefined
  if (text === undefined || depth === 0) return text === undefined ? [] : [text]
  const named = [...text.matchAll(/['"](\.\.?\/[^'"\n]+)['"]/g)].flatMap(([, name = '']) => {
    const path = resolve(dirname(file), name)
    return [...ENDINGS.map((ending) => path + ending), path.replace(/\.js$/, '.ts')]
  })
  return [text, ...named.flatMap((path) => textsFrom(path, depth - 1, seen))]
}

function instantsIn(text: string): number[] {
  const tokens = [...text.matchAll(/\beyJ[\w-]+\.(eyJ[\w-]+)/g)].map(([, body = '']) => Buffer.from(body, 'base64url'))
  return [
    ...(text.match(WRITTEN_DATE) ?? []).map((date) => Date.parse(/^\d{4}-/.test(date) ? date : `${date} UTC`)),
    ...[...text.matchAll(/(?:Date|UTC)\((\d{4}), *(\d\d?)(?:, *(\d\d?))?/g)].map(([, year, month, date = '1']) =>
      Date.UTC(Number(year), Number(month), Number(date)),
    ),
    ...([text, ...tokens].join(' ').match(/\b\d{10}(?:\d{3})?\b/g) ?? []).map((digits) =>
      Number(digits.padEnd(13, '0')),
    ),
  ]
}

/** What looks like the name of a zone in a test file or its fixtures. Libraries with tables of their own never hand it to Intl. */
export function zonesWrittenIn(file: string): string[] {
  return textsFrom(file, IMPORT_DEPTH, new Set()).flatMap((text) => text.match(WRITTEN_ZONE) ?? [])
}

/** The days, counted from 1970, that are written in a test file or its fixtures: as dates, epoch times or in a JWT. */
export function daysWrittenIn(file: string): number[] {
  const instants = textsFrom(file, IMPORT_DEPTH, new Set()).flatMap(instantsIn)
  return [...new Set(instants.filter(Number.isFinite).map((epochMs) => Math.floor(epochMs / MS_PER_DAY)))]
}
