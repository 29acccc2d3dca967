/** A Jest set-up that lists this among its set-up files gets no environment of ours, unless it names one. */
export const JEST_SETUP = '@stilltime/jest/setup'

/** One way of running the cases: a runner, where it is installed, and how it is configured. */
export interface Setup {
  /** As reports show it. */
  readonly name: string
  readonly runner: 'vitest' | 'jest' | 'mocha' | 'node-test' | 'playwright'
  /** Packages to link into the project, by name, over this folder's own: another version of the runner, say. */
  readonly packages?: Readonly<Record<string, string>>
  /** The Node binary. Default: the one running now. */
  readonly node?: string
  /** How the cases are written out. Default: CommonJS for Jest, else ES modules. */
  readonly format?: 'esm' | 'cjs'
  /** The project's `type`, where a transformer turns ES modules into CommonJS. Default: as `format`. */
  readonly packageType?: 'module' | 'commonjs'
  /** The file extension of the cases. Default: `js`. */
  readonly extension?: string
  /** Merged into Vitest's `test` section, Jest's or Playwright's configuration, or `.mocharc.json`. */
  readonly config?: Readonly<Record<string, unknown>>
  /** More files for the project, by path. They replace any of the same name. */
  readonly files?: Readonly<Record<string, string>>
  /** For the runner. */
  readonly flags?: readonly string[]
  /** For Node. */
  readonly nodeFlags?: readonly string[]
  /** What this set-up cannot do, though its runner can. Cases that need one of these are left out. */
  readonly lacks?: readonly Need[]
}

/** What a case file may need, in a first line such as `// needs: concurrent, node`. tests/README.md explains each. */
export const NEEDS = [
  'vitest',
  'jest',
  'mocha',
  'node-test',
  'playwright',
  'node',
  'context',
  'browser',
  'concurrent',
  'timer-api',
  'done',
  'skip',
  'own-fixtures',
  'retries',
  'same-worker',
] as const

export type Need = (typeof NEEDS)[number]

const ABILITIES: Record<Setup['runner'], Need[]> = {
  vitest: ['concurrent', 'timer-api', 'skip', 'retries', 'same-worker'],
  jest: ['concurrent', 'timer-api', 'done', 'own-fixtures', 'retries', 'same-worker'],
  mocha: ['done', 'skip', 'own-fixtures', 'retries', 'same-worker'],
  'node-test': ['concurrent', 'skip', 'own-fixtures', 'same-worker'],
  playwright: ['skip'],
}

export function canMeet({ runner, lacks = [] }: Setup, need: Need): boolean {
  const host: Need[] = lacks.includes('node') ? ['browser'] : ['node', 'context']
  return !lacks.includes(need) && [runner, ...host, ...ABILITIES[runner]].includes(need)
}
