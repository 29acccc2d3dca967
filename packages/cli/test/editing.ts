// Runs `init` and `migrate` inside the test's process, on a folder of files.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'
import type { Terminal } from '../src/editing/outcome.ts'

export type Files = Record<string, string | Buffer>

export const manifest = (runners: string, rest = {}) =>
  JSON.stringify({
    devDependencies: Object.fromEntries(['stilltime', ...runners.split(' ')].map((name) => [name, '*'])),
    ...rest,
  })

/** A text with its edits marked: `«old→new»`, or `«new»` for an insertion. */
export const before = (marked: string) => marked.replace(/«(?:([^«»]*)→)?[^«»]*»/g, '$1')
export const after = (marked: string) => marked.replace(/«(?:[^«»]*→)?([^«»]*)»/g, '$1')

export function folder(files: Files) {
  const cwd = mkdtempSync(join(tmpdir(), 'editing test '))
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }))
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), text)
  }
  const read = (name: string) => readFileSync(join(cwd, name), 'utf8')

  function all(): Record<string, string> {
    const names = readdirSync(cwd, { recursive: true, encoding: 'utf8' })
    return Object.fromEntries(
      names.filter((name) => statSync(join(cwd, name)).isFile()).map((name) => [name, read(name)]),
    )
  }

  function run(command: (args: string[], terminal: Terminal) => number, ...args: string[]) {
    const lines: string[] = []
    const code = command(args, { cwd, print: (text) => lines.push(text) })
    return { code, output: lines.join('\n') }
  }
  return { cwd, read, all, run }
}
