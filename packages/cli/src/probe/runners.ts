import { builtFile } from '../files.ts'
import type { RunnerName } from './records.ts'

/** How to recognise a runner's own command, and what to change in its arguments for a hunt. */
export interface Runner {
  readonly name: RunnerName
  /** Matches the real path of the script that Node was started with, in forward slashes. */
  readonly script: RegExp
  /** Flags that write snapshots. */
  readonly updates?: RegExp
  /** Flags that keep the runner from ending. */
  readonly watches: RegExp
  readonly added: readonly string[]
}

/** The runners that take a reporter on their command line. */
export const RUNNERS: readonly Runner[] = [
  {
    name: 'Vitest',
    script: /\/vitest\/(?:vitest\.mjs|dist\/cli\.js)$/,
    updates: /^(?:-u|--update(?:=.*)?)$/,
    watches: /^(?:-w|--watch(?:=.*)?|--run)$/,
    added: ['--run', `--reporter=${builtFile('vitest-reporter.mjs')}`],
  },
  {
    name: 'Jest',
    script: /\/jest(?:-cli)?\/bin\/jest\.js$/,
    updates: /^(?:-u|--update-?snapshot(?:=.*)?)$/i,
    watches: /^--watch(?:-?all)?(?:=.*)?$/i,
    added: ['--ci', '--updateSnapshot=false', `--reporters=${builtFile('jest-reporter.cjs')}`],
  },
  {
    name: 'Mocha',
    script: /\/mocha\/bin\/_?mocha(?:\.js)?$/,
    watches: /^(?:-w|--watch(?:=.*)?)$/,
    added: ['--no-watch', `--reporter=${builtFile('mocha-reporter.cjs')}`],
  },
]

/** The runner's arguments for a hunt, and the flags that were dropped because they write snapshots. */
export function huntArguments(runner: Runner, given: readonly string[]): { args: string[]; snapshotFlags: string[] } {
  const end = given.includes('--') ? given.indexOf('--') : given.length
  const flags = given.slice(0, end)
  const snapshotFlags = flags.filter((flag) => runner.updates?.test(flag))
  const kept = flags.filter((flag) => !snapshotFlags.includes(flag) && !runner.watches.test(flag))
  return { args: [...kept, ...runner.added, ...given.slice(end)], snapshotFlags }
}
