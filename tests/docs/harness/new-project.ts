import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

const INSTALLED = ['stilltime', 'vitest'] as const

/** A folder outside the repository, as the README's `npm install` leaves it. */
export interface NewProject {
  write(path: string, text: string): void
  /** Runs the command of an installed package, as npx does. */
  run(name: (typeof INSTALLED)[number], ...args: string[]): { status: number | null; output: string }
  remove(): void
}

export function createNewProject(): NewProject {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'stilltime-readme-')))
  const write = (path: string, text: string): void => {
    mkdirSync(dirname(join(cwd, path)), { recursive: true })
    writeFileSync(join(cwd, path), text)
  }
  write('package.json', JSON.stringify({ devDependencies: Object.fromEntries(INSTALLED.map((name) => [name, '*'])) }))
  const folderOf = (name: string): string => join(cwd, 'node_modules', name)
  mkdirSync(join(cwd, 'node_modules'))
  for (const name of INSTALLED) {
    symlinkSync(realpathSync(join(import.meta.dirname, '../node_modules', name)), folderOf(name), 'junction')
  }
  return {
    write,
    run(name, ...args) {
      const { bin } = JSON.parse(readFileSync(join(folderOf(name), 'package.json'), 'utf8'))
      const { status, stdout, stderr } = spawnSync(process.execPath, [join(folderOf(name), bin[name]), ...args], {
        cwd,
        encoding: 'utf8',
        env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined },
        timeout: 280_000,
      })
      return { status, output: stdout + stderr }
    },
    remove: () => rmSync(cwd, { recursive: true, force: true }),
  }
}
