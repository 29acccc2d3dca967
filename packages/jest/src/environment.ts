import type { EnvironmentContext, JestEnvironment, JestEnvironmentConfig } from '@jest/environment'
import type { Circus } from '@jest/types'
import { StilltimeError } from '@stilltime/core'
import { show } from '@stilltime/core/adapter'
import { JestFile } from './jest-file.ts'

/** A Jest test environment: the class, not an instance. */
export type EnvironmentClass = new (config: JestEnvironmentConfig, context: EnvironmentContext) => JestEnvironment

type EventHandler = (event: Circus.Event, state: Circus.State) => void | Promise<void>

const FILE = Symbol.for('stilltime.jest.file')

/** Adds stilltime to any Jest environment. Defaults come from `testEnvironmentOptions.stilltime`. */
export function withStilltime<Base extends EnvironmentClass>(Environment: Base): Base {
  if (typeof Environment !== 'function') {
    throw new StilltimeError(
      'INVALID_ARGUMENT',
      `withStilltime() got ${show(Environment)}. Give it the environment's class, which is often the module's ` +
        '`TestEnvironment` or `default` export.',
    )
  }

  class StilltimeEnvironment extends (Environment as EnvironmentClass) {
    readonly #defaults: unknown
    #file: JestFile | undefined

    constructor(config: JestEnvironmentConfig, context: EnvironmentContext) {
      super(config, context)
      this.#defaults = config.projectConfig.testEnvironmentOptions.stilltime
    }

    override async setup(): Promise<void> {
      await super.setup()
      if (FILE in this) return
      const file = new JestFile(this, this.#defaults)
      this.#file = file
      // On the instance, because a subclass of Jest's own environments has no reason to call `super.handleTestEvent`.
      const own = this.handleTestEvent?.bind(this) as EventHandler | undefined
      const handleTestEvent: EventHandler = (event, state) => {
        const waiting = file.handle(event, state)
        return waiting ? waiting.then(() => own?.(event, state)) : own?.(event, state)
      }
      Object.assign(this, { [FILE]: true, handleTestEvent })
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
