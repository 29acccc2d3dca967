import type { JestEnvironment } from '@jest/environment'
import type { Config } from '@jest/types'
import { JestFile } from './jest-file.ts'
import type { EventHandler } from './jest-internals.ts'

const FILE = Symbol.for('stilltime.jest.file')

/** Whether an environment has stilltime already, so that adding it again does no harm. */
export function hasFile(environment: JestEnvironment): boolean {
  return FILE in environment
}

/** Starts on the test file of an environment. The caller passes it Jest's events, and closes it before the teardown. */
export function openFile(environment: JestEnvironment, config: Config.ProjectConfig): JestFile {
  const file = new JestFile(environment, config)
  Object.defineProperty(environment, FILE, { value: true })
  return file
}

/** Passes the environment's events to `file` first. It must be called before jest-circus starts. */
export function listenThrough(environment: JestEnvironment, file: JestFile): void {
  // On the instance, because a subclass of Jest's own environments has no reason to call `super.handleTestEvent`.
  const own = environment.handleTestEvent?.bind(environment) as EventHandler | undefined
  const handleTestEvent: EventHandler = (event, state) => {
    const waiting = file.handle(event, state)
    return waiting ? waiting.then(() => own?.(event, state)) : own?.(event, state)
  }
  Object.assign(environment, { handleTestEvent })
}
