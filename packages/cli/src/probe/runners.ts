import { builtFile } from '../files.ts'
import type { RunnerName } from './records.ts'

/** How to recognise a runner's own command, and what to change in its arguments for a hunt. */
export interface Runner {
  readonly name: RunnerName
  /** Matches the real path of the script that Node was started with, in forward slashes. */
  readonly script: RegExp
  /** Flags that write snapshots. */
  readonly updates?: RegExp
  /** Flags that keep the runner from ending, or end it at its first failure. */
  readonly dropped: RegExp
  readonly added: readonly string[]
}

/** The runners that take a reporter on their command line. */
export const RUNNERS: readonly Runner[] = [
  {
    name: 'Vitest',
    script: /\/vitest\/(?:vitest\.mjs|dist\/cli\.js)$/,
    updates: /^(?:-u|--update(?:=.*)?)$/,
    dropped: /^(?:-w|--(?:watch|run|bail)(?:=.*)?)$/,
    added: ['--run', '--bail=0', `--reporter=${builtFile('vitest-reporter.mjs')}`],
  },
  {
    name: 'Jest',
    script: /\/jest(?:-cli)?\/bin\/jest\.js$/,
    updates: /^(?:-u|--update-?snapshot(?:=.*)?)$/i,
    dropped: /^(?:-b|--(?:watch(?:-?all)?|bail|ci)(?:=.*)?)$/i,
    added: ['--ci', '--bail=0', '--updateSnapshot=false', `--reporters=${builtFile('jest-reporter.cjs')}`],
  },
  {
    name: 'Mocha',
    script: /\/mocha\/bin\/_?mocha(?:\.js)?$/,
    dropped: /^(?:-[wb]|--(?:watch|bail)(?:=.*)?)$/,
    added: ['--no-watch', '--no-bail', `--reporter=${builtFile('mocha-reporter.cjs')}`],
  },
]

/** A word that belongs to the flag before it, as in `--bail 1` or `--update all`. */
const FLAG_VALUE = /^(?:\d+|true|false|all|new|none)$/

/** The runner's arguments for a hunt, and the flags that were dropped because they write snapshots. */
export function huntArguments(runner: Runner, given: readonly string[]): { args: string[]; snapshotFlags: string[] } {
  const end = given.includes('--') ? given.indexOf('--') : given.length
  const flags = given.slice(0, end)
  const matching = (pattern: RegExp | undefined) => (word: string, index: number) =>
    pattern?.test(FLAG_VALUE.test(word) ? (flags[index - 1] ?? '') : word)
  const [updates, isDropped] = [matching(runner.updates), matching(runner.dropped)]
  const kept = flags.filter((word, index) => !updates(word, index) && !isDropped(word, index))
  const snapshotFlags = flags.filter(updates)
  return { args: [...kept, ...runner.added, ...given.slice(end)], snapshotFlags }
}
