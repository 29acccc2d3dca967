import type { EnvironmentContext, JestEnvironment, JestEnvironmentConfig } from '@jest/environment'
import { StilltimeError } from '@stilltime/core'
import { show } from '@stilltime/core/adapter'
import { hasFile, listenThrough, openFile } from './environment-file.ts'
import type { JestFile } from './jest-file.ts'
import { checkJestVersion } from './jest-version.ts'

/** A Jest test environment: the class, not an instance. */
export type EnvironmentClass = new (config: JestEnvironmentConfig, context: EnvironmentContext) => JestEnvironment

/** Adds stilltime to any Jest environment. Defaults come from `testEnvironmentOptions.stilltime`. */
export function withStilltime<Base extends EnvironmentClass>(Environment: Base): Base {
  checkJestVersion()
  if (typeof Environment !== 'function') {
    throw new StilltimeError(
      'INVALID_ARGUMENT',
      `withStilltime() got ${show(Environment)}. Give it the environment's class, which is often the module's ` +
        '`TestEnvironment` or `default` export.',
    )
  }

  class StilltimeEnvironment extends (Environment as EnvironmentClass) {
    readonly #file: JestFile | undefined

    constructor(config: JestEnvironmentConfig, context: EnvironmentContext) {
      super(config, context)
      // Here and not in `setup`, which Jest calls only after it has loaded `setupFiles`.
      if (!hasFile(this)) this.#file = openFile(this, config.projectConfig)
    }

    override async setup(): Promise<void> {
      await super.setup()
      if (this.#file) listenThrough(this, this.#file)
    }

    override async teardown(): Promise<void> {
      try {
        this.#file?.close()
      } finally {
        await super.teardown()
      }
    }
  }

  // A subclass may call it all the same.
  StilltimeEnvironment.prototype.handleTestEvent ??= () => {}
  return StilltimeEnvironment as EnvironmentClass as Base
}
