import { join, relative, sep } from 'node:path'

type BuiltFile =
  | 'guard.cjs'
  | 'probe.cjs'
  | 'receipt.cjs'
  | 'watcher.cjs'
  | 'slow-watcher.cjs'
  | 'vitest-reporter.mjs'
  | 'jest-reporter.cjs'
  | 'jest-filter.cjs'
  | 'mocha-reporter.cjs'
  | '../package.json'

/** A file that other processes load by path. The build puts them all, and every chunk of this code, in one folder. */
export function builtFile(name: BuiltFile): string {
  return join(import.meta.dirname, name)
}

/** A path from the working directory, in forward slashes: a runner that takes it for a pattern would drop backslashes. */
export function projectPath(path: string): string {
  return relative(process.cwd(), path).replaceAll(sep, '/')
}
