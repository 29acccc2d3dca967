import { spawnSync } from 'node:child_process'
import { existsSync, realpathSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { show } from '@stilltime/core/launcher'
import { globSync, isDynamicPattern } from 'tinyglobby'
import { Refusal } from '../refusal.ts'

const SCRIPT = /(?<!\.d|\.min)\.[cm]?[jt]sx?$/
const NOT_SOURCE = ['**/node_modules/**', '**/{dist,coverage}/**']

/** Outside a repository, or without git, nothing is ignored. */
function withoutIgnored(paths: readonly string[], cwd: string): string[] {
  const input = paths.join('\0')
  const { stdout } = spawnSync('git', ['check-ignore', '--stdin', '-z'], {
    cwd,
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  const ignored = new Set(stdout?.split('\0'))
  // All of a folder that was asked for may be ignored.
  return paths.every((path) => ignored.has(path)) ? [...paths] : paths.filter((path) => !ignored.has(path))
}

function matching(pattern: string, cwd: string): string[] {
  const found = globSync(pattern, { cwd, absolute: true, ignore: NOT_SOURCE, followSymbolicLinks: false })
  return withoutIgnored(found.filter((path) => SCRIPT.test(path)).sort(), cwd)
}

function scriptsAt(word: string, cwd: string): string[] {
  const path = resolve(cwd, word)
  const stats = existsSync(path) ? statSync(path) : undefined
  if (stats?.isDirectory()) return matching('**', path)
  if (stats) return SCRIPT.test(path) ? [path] : []
  const pattern = word.replaceAll('\\', '/')
  const found = isDynamicPattern(pattern) ? matching(pattern, cwd) : []
  if (found.length === 0)
    throw new Refusal(
      `There is no file or folder ${show(word)}. Give paths from the current folder, or none for all of it.`,
    )
  return found
}

/** The scripts that `words` name, each of which is a file, a folder or a pattern. */
export function scriptsIn(words: readonly string[], cwd: string): string[] {
  const paths = (words.length > 0 ? words : ['.']).flatMap((word) => scriptsAt(word, cwd))
  if (paths.length === 0)
    throw new Refusal(
      `There is no JavaScript or TypeScript file in ${show(words.join(' ') || cwd)}. Name your tests' folder.`,
    )
  return [...new Map(paths.map((path) => [realpathSync(path), resolve(path)])).values()]
}
