import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { afterAll } from 'vitest'

/** A folder of scripts that can import this package, and a way to run Node in it. */
export function scriptFolder(files: Record<string, string>) {
  const cwd = mkdtempSync(join(tmpdir(), 'core test '))
  const temp = join(cwd, 'temp')
  afterAll(() => rmSync(cwd, { recursive: true, force: true }))
  mkdirSync(temp)
  mkdirSync(join(cwd, 'node_modules/@stilltime'), { recursive: true })
  symlinkSync(join(import.meta.dirname, '..'), join(cwd, 'node_modules/@stilltime/core'), 'junction')
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text)

  function node(args: string[], variables = {}) {
    const env = {
      PATH: dirname(process.execPath) + delimiter + process.env.PATH,
      TMPDIR: temp,
      TEMP: temp,
      ...variables,
    }
    return new Promise<{ lines: string[]; stderr: string }>((resolve) => {
      execFile(process.execPath, args, { cwd, env }, (_error, stdout, stderr) => {
        resolve({ lines: stdout.split('\n').slice(0, -1), stderr })
      })
    })
  }
  return { cwd, temp, node }
}
