import { readFileSync } from 'node:fs'
import { builtFile } from '../files.ts'
import type { Orders } from '../probe/orders.ts'
import type { RunnerName } from '../probe/records.ts'

/** How to recognise a runner's own command, and what to change in its arguments for a hunt. */
export interface Runner {
  readonly name: RunnerName
  /** Matches the real path of the script that Node was started with, in forward slashes. */
  readonly script: RegExp
  /** Flags that write snapshots. */
  readonly updates?: RegExp
  /** Flags that keep the runner from ending, or end it at its first failure. */
  readonly dropped: RegExp
  added(major: number): string[]
  /** For a run of some files only, which would miss a threshold of coverage and may leave a runner with none. */
  readonly narrowing?: { readonly since: number; readonly dropped: RegExp; readonly added: readonly string[] }
}

/** The runners that take a reporter on their command line. */
export const RUNNERS: readonly Runner[] = [
  {
    name: 'Vitest',
    script: /\/vitest\/(?:vitest\.mjs|dist\/cli\.js)$/,
    updates: /^(?:-u|--update(?:=.*)?)$/,
    dropped: /^(?:-w|--(?:watch|run|bail)(?:=.*)?)$/,
    added: () => ['--run', '--bail=0', `--reporter=${builtFile('vitest-reporter.mjs')}`],
    narrowing: {
      since: 1,
      dropped: /^--(?:(?:no-)?coverage(?:\.enabled)?|pass-?with-?no-?tests)(?:=.*)?$/i,
      added: ['--coverage.enabled=false', '--passWithNoTests'],
    },
  },
  {
    name: 'Jest',
    script: /\/jest(?:-cli)?\/bin\/jest\.js$/,
    updates: /^(?:-u|--update-?snapshot(?:=.*)?)$/i,
    dropped: /^(?:-b|--(?:watch(?:-?all)?|bail|ci)(?:=.*)?)$/i,
    added: (major) => [
      '--ci',
      major < 24 ? '--bail=false' : '--bail=0',
      '--updateSnapshot=false',
      `--reporters=${builtFile('jest-reporter.cjs')}`,
    ],
    narrowing: {
      since: 23,
      // Jest filters first and shards after. The files asked for have been through both.
      dropped: /^--(?:(?:no-|collect-?)?coverage|pass-?with-?no-?tests|shard|filter)(?:=.*)?$/i,
      added: ['--coverage=false', '--passWithNoTests', `--filter=${builtFile('jest-filter.cjs')}`],
    },
  },
  {
    name: 'Mocha',
    script: /\/mocha\/bin\/_?mocha(?:\.js)?$/,
    dropped: /^(?:-[wb]|--(?:watch|bail)(?:=.*)?)$/,
    added: (major) => [
      ...(major < 6 ? [] : ['--no-watch', '--no-bail']),
      `--reporter=${builtFile('mocha-reporter.cjs')}`,
    ],
  },
]

/** The version of the package that holds a runner's script. */
export function versionOf(script: string): string | undefined {
  try {
    return JSON.parse(readFileSync(script.replace(/(?:\/(?:bin|dist))?\/[^/]+$/, '/package.json'), 'utf8')).version
  } catch {
    return undefined
  }
}

/** A version that cannot be read counts as the newest. */
export function majorOf(version: string | undefined): number {
  return version ? Number.parseInt(version, 10) : Number.POSITIVE_INFINITY
}

/** Whether a word belongs to the flag before it, as in `--bail 1` or `--update all`. */
function isValueOf(flag: string, word: string): boolean {
  return /^--(?:shard|filter)$/.test(flag) || (!flag.includes('=') && /^(?:\d+|true|false|all|new|none)$/.test(word))
}

/** The runner's arguments for a hunt, and the flags that were dropped because they write snapshots. */
export function huntArguments(
  runner: Runner,
  script: string,
  given: readonly string[],
  { files, addsNothing }: Orders,
): { args: string[]; snapshotFlags: string[]; version: string | undefined } {
  const version = versionOf(script)
  const major = majorOf(version)
  const narrowing = files && runner.narrowing && major >= runner.narrowing.since ? runner.narrowing : undefined
  const end = given.includes('--') ? given.indexOf('--') : given.length
  const flags = given.slice(0, end)
  const matching = (pattern: RegExp | undefined) => (word: string, index: number) => {
    const before = flags[index - 1] ?? ''
    return pattern?.test(isValueOf(before, word) ? before : word)
  }
  const unwanted = [runner.updates, runner.dropped, narrowing?.dropped].map(matching)
  const kept = flags.filter((word, index) => !unwanted.some((matches) => matches(word, index)))
  const added = addsNothing ? [] : [...runner.added(major), ...(narrowing?.added ?? [])]
  const snapshotFlags = flags.filter(matching(runner.updates))
  return { args: [...kept, ...added, ...given.slice(end)], snapshotFlags, version }
}
