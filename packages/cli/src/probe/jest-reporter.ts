import { stripVTControlCharacters } from 'node:util'
import { firstLine, record, recordFailure } from './records.ts'

interface FileResult {
  readonly testFilePath: string
  readonly displayName?: { readonly name: string }
  readonly testExecError?: { readonly message?: string; readonly stack?: string | null }
  readonly testResults: readonly {
    readonly ancestorTitles: readonly string[]
    readonly title: string
    readonly status: string
    readonly failureMessages: readonly string[]
  }[]
}

/** The first line of a failed `expect` names only the matcher. The values follow, unless they need a diff. */
function withValues(line: string, text: string): string {
  const values = stripVTControlCharacters(text).match(/^(?:Expected|Received)[\w ]*: +\S.*/gm)
  if (!values) return line
  return `${line.replace(/ \/\/ .*/, '')}: ${values
    .slice(0, 2)
    .map((value) => value.replace(/: +/, ' '))
    .join(', ')}`
}

/** Jest rewrites a failure of node:assert to start with a bare `assert(received)`, and puts its message further down. */
function errorLine(text = ''): string {
  const line = firstLine(text)
  if (/^(?:Error: )?expect\(/.test(line)) return withValues(line, text)
  const message = /^assert\b/.test(line) ? /^Message:\n(.+)/m.exec(text)?.[1] : undefined
  return message ? firstLine(message) : line
}

/** Records each test of a Jest run. */
export default class JestReporter {
  onTestResult(_test: unknown, { testFilePath: file, displayName, testExecError, testResults }: FileResult): void {
    const project = displayName ? [`[${displayName.name}]`] : []
    if (testExecError) recordFailure(file, project, testExecError.message || testExecError.stack)
    for (const { ancestorTitles, title, status, failureMessages } of testResults) {
      if (status !== 'passed' && status !== 'failed') continue
      const error = status === 'failed' ? errorLine(failureMessages[0]) : undefined
      record({ type: 'test', file, titles: [...project, ...ancestorTitles, title], error })
    }
  }
}
