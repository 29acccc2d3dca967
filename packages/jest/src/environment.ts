import type { EnvironmentContext, JestEnvironment, JestEnvironmentConfig } from '@jest/environment'
import type { Circus } from '@jest/types'
import { StilltimeError } from '@stilltime/core'
import { show } from '@stilltime/core/adapter'
import { JestFile } from './jest-file.ts'

/** A Jest test environment: the class, not an instance. */
export type EnvironmentClass = new (config: JestEnvironmentConfig, context: EnvironmentContext) => JestEnvironment

type EventHandler = (event: Circus.Event, state: Circus.State) => void | Promise<void>

/** Marks an environment that has stilltime already, so that wrapping it again does no harm. */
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
    readonly #file: JestFile | undefined

    constructor(config: JestEnvironmentConfig, context: EnvironmentContext) {
      super(config, context)
      if (FILE in this) return
      // Here and not in `setup`, which Jest calls only after it has loaded `setupFiles`.
      this.#file = new JestFile(this, config.projectConfig)
      Object.defineProperty(this, FILE, { value: true })
    }

    override async setup(): Promise<void> {
      await super.setup()
      const file = this.#file
      if (!file) return
      // On the instance, because a subclass of Jest's own environments has no reason to call `super.handleTestEvent`.
      const own = this.handleTestEvent?.bind(this) as EventHandler | undefined
      const handleTestEvent: EventHandler = (event, state) => {
        const waiting = file.handle(event, state)
        return waiting ? waiting.then(() => own?.(event, state)) : own?.(event, state)
      }
      Object.assign(this, { handleTestEvent })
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
