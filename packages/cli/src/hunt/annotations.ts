import { relative, resolve } from 'node:path'
import { count, printable } from '../text.ts'
import { byCause } from './causes.ts'
import type { Entry } from './entries.ts'
import type { Report } from './report.ts'

/** Line breaks have been made printable already. */
function escaped(text: string, characters: RegExp): string {
  return printable(text).replace(characters, encodeURIComponent)
}

function annotation(level: 'error' | 'warning', group: readonly Entry[]): string {
  const { name, file, line, kind, summary, error, reproduce, advice } = group[0] as Entry
  const properties = {
    file: file && relative(process.env.GITHUB_WORKSPACE ?? '', resolve(file)).replaceAll('\\', '/'),
    line: file && line,
    title: group.length > 1 ? `${name}, and ${count(group.length - 1, 'other test')}` : name,
  }
  const given = Object.entries(properties).flatMap(([key, value]) =>
    value ? `${key}=${escaped(`${value}`, /[%:,]/g)}` : [],
  )
  const lines = [summary, error, kind === 'flaky' ? '' : reproduce, advice ?? ''].filter(Boolean)
  return `::${level} ${given.join(',')}::${lines.map((text) => escaped(text, /%/g)).join('%0A')}\n`
}

/** The workflow commands with which GitHub Actions shows each cause beside the code. */
export function annotations({ findings, unconfirmed, flaky }: Report): string {
  return [
    ...byCause([...findings, ...unconfirmed]).map((group) => annotation('error', group)),
    ...byCause(flaky).map((group) => annotation('warning', group)),
  ].join('')
}
