import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { canRun, readSource } from '../harness/case-file.ts'
import type { Result, Run } from '../harness/run.ts'
import type { Setup } from '../harness/setup.ts'
import { checkExitCode, checkFile } from '../harness/suite.ts'

const MOCHA: Setup = { name: 'Mocha', runner: 'mocha' }
const SOURCE = "// needs: node, done\n// says: on purpose\n// omits: advance\ntest('FAILS', () => {})\n"

function runWith(errors: string | undefined, exitCode: number | null = 1): Run {
  const status = errors === undefined ? 'passed' : 'failed'
  const result: Result = { file: 'a', title: 'FAILS', status, errors: errors ?? '', durationMs: 1, line: 1 }
  return { cases: new Map(), results: [result], output: '', exitCode, totalMs: 1 }
}

function savedOnWindows(source: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'stilltime-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'a.test.js'), `\uFEFF${source.replaceAll('\n', '\r\n')}`)
  return readSource(join(folder, 'a.test.js'))
}

describe('the harness', () => {
  test.each([
    ['as it is', (source: string) => source],
    ['with CRLF', savedOnWindows],
  ])('holds a failure to its comments, in a file %s', (_, save) => {
    const source = save(SOURCE)
    expect([canRun(MOCHA, source), canRun({ name: 'Vitest', runner: 'vitest' }, source)]).toEqual([true, false])
    checkFile(runWith('on purpose'), 'a', source)
    for (const errors of ['by chance', 'on purpose: advance', undefined]) {
      expect(() => checkFile(runWith(errors), 'a', source)).toThrow()
    }
  })

  test.each(['// needs: nodes', '// needs: node done', '// need: node', '//needs: node', '\n// needs: node'])(
    'refuses %j',
    (line) => expect(() => canRun(MOCHA, `${line}\n`)).toThrow(/No set-up has the need|is not read/),
  )

  test.each([
    ["test('FAILS', () => {})", 'if, and only if'],
    ['test(title, () => {})', 'no `// says:` line describes'],
    ["// says: on purpose\n\ntest('FAILS', () => {})", 'is not read'],
  ])('does not let %j pass on any failure', (source, message) => {
    expect(() => checkFile(runWith('on purpose'), 'a', source)).toThrow(message)
  })

  test('holds the exit code to the results', () => {
    checkExitCode(MOCHA, runWith('on purpose', 1))
    checkExitCode(MOCHA, runWith(undefined, 0))
    for (const run of [runWith('on purpose', 0), runWith(undefined, 1), runWith('on purpose', null)]) {
      expect(() => checkExitCode(MOCHA, run)).toThrow()
    }
  })
})
