import { readFileSync } from 'node:fs'
import type { Config } from '@jest/types'
import { hasFile, listenThrough, openFile } from './environment-file.ts'
import { findRunningFile } from './jest-internals.ts'
import { checkJestVersion } from './jest-version.ts'
import { requireJests } from './jests-packages.ts'

interface Docblock {
  extract(source: string): string
  parse(docblock: string): Record<string, string | string[]>
}

const PRAGMA = 'jest-environment-options'

/** Jest merges a file's `@jest-environment-options` into the configuration for the environment alone. */
function withDocblockOptions(config: Config.ProjectConfig, path: string): Config.ProjectConfig {
  const source = readFileSync(path, 'utf8')
  if (!source.includes(PRAGMA)) return config
  const { extract, parse } = requireJests<Docblock>('jest-docblock')
  const options = parse(extract(source))[PRAGMA]
  if (typeof options !== 'string') return config
  return { ...config, testEnvironmentOptions: { ...config.testEnvironmentOptions, ...JSON.parse(options) } }
}

/** Adds stilltime to the environment of the file that is loading. `innerRequire` is a `require` of its sandbox. */
export function attach(innerRequire: NodeJS.Require): void {
  checkJestVersion()
  const { environment, config, path, circus } = findRunningFile(innerRequire)
  if (hasFile(environment)) return
  const file = openFile(environment, withDocblockOptions(config, path))

  const teardown = environment.teardown.bind(environment)
  environment.teardown = async () => {
    try {
      file.close()
    } finally {
      await teardown()
    }
  }

  if (circus) {
    file.catchUp(circus.state, innerRequire('@jest/globals'))
    circus.listen((event, state) => file.handle(event, state))
  } else listenThrough(environment, file)
}
