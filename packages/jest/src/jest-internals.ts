// Everything that leans on Jest's private parts. Jest shows a set-up file neither its environment nor its events.
import type { JestEnvironment } from '@jest/environment'
import type { Circus, Config } from '@jest/types'
import { StilltimeError } from '@stilltime/core'
import { innerGlobalOf, outerRequire } from './outside.ts'
import { PACKAGE_NAME } from './package-name.ts'

/** A listener to the events of jest-circus. */
export type EventHandler = (event: Circus.Event, state: Circus.State) => void | Promise<void>

/** Jest's `Runtime` for one test file. */
interface Runtime {
  readonly _environment?: JestEnvironment
  readonly _config?: Config.ProjectConfig
  readonly _testPath?: string
  /** Jest 29 only. */
  readonly _internalModuleRegistry?: Map<string, { exports: { addEventHandler?(handler: EventHandler): void } }>
}

/** jest-circus, once it has started on a file. */
export interface StartedCircus {
  readonly state: Circus.State
  /** Adds `handler` where an environment's stands: after Jest has recorded an event, and before it reports it. */
  listen(handler: EventHandler): void
}

/** The test file that Jest is loading. */
export interface RunningFile {
  readonly environment: JestEnvironment
  readonly config: Config.ProjectConfig
  readonly path: string
  /** Undefined while `setupFiles` load. */
  readonly circus: StartedCircus | undefined
}

/** How many handlers of its own jest-circus puts before the environment's. */
const RECORDING_HANDLERS = 3

function changed(part: string): never {
  throw new StilltimeError(
    'UNSUPPORTED',
    `${PACKAGE_NAME}/setup cannot find ${part} in this test runner. ` +
      `Take it out of the configuration, and use \`testEnvironment: '${PACKAGE_NAME}/node'\` instead.`,
  )
}

const mainFiles = new Map<string, string[]>()

/** The main files, for Jest's own process or a worker, that have been loaded from one of Jest's packages. */
export function loadedCopiesOf(name: 'jest-runner' | 'jest-runtime'): string[] {
  let found = mainFiles.get(name)
  if (!found?.length) {
    const pattern = new RegExp(String.raw`[\\/]${name}[\\/]build[\\/](index|testWorker)\.js$`)
    found = Object.keys(outerRequire(import.meta.url).cache).filter((file) => pattern.test(file))
    mainFiles.set(name, found)
  }
  return found
}

/** The object on which `act` first calls the method `name` of one of `prototypes`. */
function receiverOf<Receiver>(prototypes: object[], name: string, act: () => unknown): Receiver | undefined {
  let receiver: Receiver | undefined
  const methods = new Map(prototypes.map((prototype) => [prototype, Reflect.get(prototype, name)]))
  for (const [prototype, method] of methods) {
    Reflect.set(prototype, name, function (this: Receiver, ...args: unknown[]): unknown {
      receiver ??= this
      return Reflect.apply(method, this, args)
    })
  }
  try {
    act()
  } finally {
    for (const [prototype, method] of methods) Reflect.set(prototype, name, method)
  }
  return receiver
}

/** Jest 30 keeps the list on the global object. Jest 29 shows it only by pushing onto it. */
function handlersOf(runtime: Runtime, global: typeof globalThis): EventHandler[] | undefined {
  const shared: EventHandler[] | undefined = Reflect.get(global, Symbol.for('EVENT_HANDLERS'))
  if (shared) return shared
  const modules = [...(runtime._internalModuleRegistry ?? [])]
  const state = modules.find(([file]) => /jest-circus[\\/]build[\\/]state\.js$/.test(file))?.[1].exports
  const handlers = receiverOf<EventHandler[]>([global.Array.prototype], 'push', () =>
    state?.addEventHandler?.(() => {}),
  )
  handlers?.pop()
  return handlers
}

function startedCircus(runtime: Runtime, global: typeof globalThis): StartedCircus | undefined {
  const states = Object.getOwnPropertySymbols(global)
    .filter(({ description }) => description === 'JEST_STATE_SYMBOL')
    .map((key): Circus.State | undefined => Reflect.get(global, key))
  // A file that imports jest-circus makes a second state, which never runs.
  const state = states.find((found) => found?.parentProcess)
  if (!state) {
    const hasFramework = Reflect.get(global, Symbol.for('$$jest-matchers-object'))?.state?.testPath !== undefined
    if (!hasFramework) return undefined
    throw new StilltimeError(
      'UNSUPPORTED',
      "stilltime needs jest-circus, Jest's default, and cannot find it. Take `testRunner` out of the configuration.",
    )
  }
  const handlers = handlersOf(runtime, global) ?? changed("jest-circus's events")
  return { state, listen: (handler) => void handlers.splice(RECORDING_HANDLERS, 0, handler) }
}

/** The test file whose sandbox `innerRequire` belongs to. */
export function findRunningFile(innerRequire: NodeJS.Require): RunningFile {
  const prototypes = loadedCopiesOf('jest-runtime').flatMap((file) => outerRequire(file)(file).default?.prototype ?? [])
  const runtime = receiverOf<Runtime>(prototypes, 'requireModule', () => innerRequire('node:v8'))
  const { _environment: environment, _config: config, _testPath: path } = runtime ?? {}
  if (!runtime || !environment || !config || !path) return changed("Jest's runtime")
  return {
    environment,
    config,
    path,
    circus: startedCircus(runtime, innerGlobalOf(environment)),
  }
}

/** After each file, Jest 30 strips the properties from whatever was put on its global object, unless it has this mark. */
const PROTECTED = Symbol.for('$$jest-protect-from-deletion')

/** Gives `value` that mark. */
export function protect(value: unknown): void {
  if (Object(value) !== value) return
  Reflect.defineProperty(value as object, PROTECTED, { value: [], configurable: true, writable: true })
}

/** Whether `value` is a `jest.fn()`. */
export function isMockFunction(value: unknown): boolean {
  return typeof value === 'function' && Reflect.get(value, '_isMockFunction') === true
}
