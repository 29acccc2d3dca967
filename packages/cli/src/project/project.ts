import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { VITEST_PACKAGE } from '../package-name.ts'
import { Refusal } from '../refusal.ts'
import { printable } from '../text.ts'

export type Runner = 'vitest' | 'jest' | 'mocha' | 'node-test' | 'playwright'

interface RunnerFacts {
  readonly title: string
  readonly package?: string
  /** The oldest major and minor version that has an adapter. */
  readonly oldest?: readonly [number, number]
  /** Finds it in a command of a script. */
  readonly command: RegExp
  /** In the order in which it looks for them. */
  readonly configs: readonly string[]
}

const named = (stem: string, extensions: string): string[] => extensions.split(' ').map((one) => `${stem}.${one}`)
const program = (names: string): RegExp => new RegExp(`(?:^|[\\s/\\\\'"])(?:${names})(?:\\.[cm]?js)?(?=$|[\\s'"])`)

export const RUNNERS: Readonly<Record<Runner, RunnerFacts>> = {
  vitest: {
    title: 'Vitest',
    package: 'vitest',
    oldest: [3, 2],
    command: program('vitest'),
    configs: named('vitest.config', 'ts mts cts js mjs cjs'),
  },
  jest: {
    title: 'Jest',
    package: 'jest',
    oldest: [29, 7],
    command: program('jest'),
    configs: named('jest.config', 'js ts mjs mts cjs cts json'),
  },
  mocha: {
    title: 'Mocha',
    package: 'mocha',
    oldest: [10, 0],
    command: program('_?mocha|ts-mocha'),
    configs: named('.mocharc', 'cjs js mjs yaml yml jsonc json'),
  },
  'node-test': { title: 'node:test', command: /(?<![\w-])(?:node|tsx)(?=\s(?:.*\s)?--test(?:$|[\s'"]))/, configs: [] },
  playwright: {
    title: 'Playwright',
    package: '@playwright/test',
    oldest: [1, 53],
    command: program('playwright test'),
    configs: named('playwright.config', 'ts js mts mjs cts cjs'),
  },
}

export const VITE_CONFIGS: readonly string[] = named('vite.config', 'ts mts cts js mjs cjs')

interface Manifest {
  readonly [key: string]: unknown
  readonly version?: string
  readonly scripts?: Record<string, unknown>
  readonly dependencies?: object
  readonly devDependencies?: object
}

function manifestAt(path: string): Manifest {
  try {
    return Object(JSON.parse(readFileSync(path, 'utf8').replace(/^\ufeff/, '')))
  } catch (error) {
    throw new Refusal(printable(`${path} cannot be read as JSON: ${(error as Error).message}. Mend it first.`))
  }
}

/** `folder`, and those that it is in. */
export function foldersUp(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUp(dirname(folder))]
}

/** A folder with a package.json. */
export class Project {
  readonly folder: string
  readonly manifestPath: string
  readonly manifest: Manifest

  constructor(folder: string) {
    this.folder = folder
    this.manifestPath = join(folder, 'package.json')
    this.manifest = manifestAt(this.manifestPath)
  }

  /** Those that hold `folder`, nearest first. */
  static around(folder: string): Project[] {
    return foldersUp(folder)
      .filter((one) => existsSync(join(one, 'package.json')))
      .map((one) => new Project(one))
  }

  dependsOn(name: string): boolean {
    return name in { ...this.manifest.dependencies, ...this.manifest.devDependencies }
  }

  runners(): Runner[] {
    return (Object.keys(RUNNERS) as Runner[]).filter(
      (runner) =>
        this.dependsOn(RUNNERS[runner].package ?? '') ||
        runner in this.manifest ||
        this.commandsOf(runner).length > 0 ||
        RUNNERS[runner].configs.some((name) => existsSync(join(this.folder, name))),
    )
  }

  /** What follows the runner's name, in each command of the scripts that starts it. */
  commandsOf(runner: Runner): string[] {
    return Object.values(this.manifest.scripts ?? {})
      .flatMap((script) => String(script).split(/&&|\|\||[;|]/))
      .flatMap((command) => {
        const found = RUNNERS[runner].command.exec(command)
        return found ? command.slice(found.index + found[0].length) : []
      })
  }

  /** The files that scripts give the runner by `--config`, and whether one of them starts it without. */
  configsInScripts(runner: Runner): { paths: string[]; usesDefault: boolean } {
    const flag = new RegExp(
      `\\s(?:--config${runner === 'mocha' ? '' : '|-c'})[= ]\\s*(?:"([^"]+)"|'([^']+)'|([^\\s'"]+))`,
    )
    const given = this.commandsOf(runner).map((command) => flag.exec(command)?.slice(1).join(''))
    const paths = given.flatMap((name) => (name ? resolve(this.folder, name) : []))
    return { paths: [...new Set(paths)], usesDefault: given.length === 0 || given.includes(undefined) }
  }

  installedVersion(name: string): string | undefined {
    const manifests = foldersUp(this.folder).map((folder) => join(folder, 'node_modules', name, 'package.json'))
    const path = manifests.find(existsSync)
    return path && manifestAt(path).version
  }

  /** Why the runner cannot have an adapter, if it cannot. */
  tooOld(runner: Runner): string | undefined {
    const { title, package: name, oldest: [major, minor] = [0, 0] } = RUNNERS[runner]
    const version = name && this.installedVersion(name)
    const [ownMajor = major, ownMinor = minor] = version ? version.split('.').map(Number) : []
    if ((ownMajor - major || ownMinor - minor) >= 0) return undefined
    return `${title} ${version} is installed, and stilltime needs ${major}.${minor} or later. Upgrade it first.`
  }

  /** The name under which this project imports a runner's adapter. */
  adapter(runner: Runner): string {
    const names = ['stilltime', `@stilltime/${runner}`]
    const name = names.find((one) => this.dependsOn(one)) ?? names.find((one) => this.installedVersion(one))
    if (name === undefined) return VITEST_PACKAGE.replace('vitest', runner)
    return name === 'stilltime' ? `stilltime/${runner}` : name
  }
}
