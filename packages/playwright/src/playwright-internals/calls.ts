// Playwright announces neither a new context nor a call that is about to reach a page.
import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks'
import type { BrowserContext } from '@playwright/test'
import { expectPart } from './version.ts'

/** A message from Playwright's client to its server. */
export interface Call {
  readonly target: object
  readonly method: string
  readonly params: Readonly<Record<string, unknown>>
  /** That of a call to a context, a page or a part of one. */
  readonly context: BrowserContext | undefined
}

/** What to do at the points of Playwright's work that matter to a clock. */
export interface CallWatcher {
  /** `isRemote` is true for a browser of another process. */
  contextOpened(context: BrowserContext, isRemote: boolean): Promise<void>
  contextClosing(context: BrowserContext): Promise<void>
  /**
   * Before a call that a page could notice, which waits for the promise if there is one. `mayFail` is false for a
   * call that is no step of the test, such as the screenshot of a failure.
   */
  beforePageCall(mayFail: boolean): Promise<void> | undefined
  /** Before a call to `page.clock` or `context.clock`. */
  beforeClockCall(context: BrowserContext): void
  /** Makes any call of the test's, by way of `send`. */
  make(call: Call, send: (params: object) => Promise<unknown>): Promise<unknown>
}

interface Connection {
  isRemote(): boolean
  sendMessageToServer(
    target: Owner,
    method: string,
    params: unknown,
    options?: { internal?: boolean },
  ): Promise<unknown>
}

interface Owner {
  readonly _type: string
  readonly _parent: Owner | undefined
  readonly _connection: Connection
  readonly _instrumentation: { addListener(listener: object): void }
  _wrapApiCall<Result>(call: () => Promise<Result>, options: { internal: true }): Promise<Result>
}

/** Routes and dialogs are left out: a page may be waiting for them. */
const PAGE_TYPES = new Set(['Page', 'Frame', 'ElementHandle', 'JSHandle'])

/** What these read or change has to be up to date with the clock, though no page takes part. */
const STATE_METHODS = new Set(['addCookies', 'addInitScript', 'clearCookies', 'cookies', 'fetch', 'storageState'])

function contextOf(owner: Owner | undefined): BrowserContext | undefined {
  return owner?._type === 'BrowserContext' ? (owner as unknown as BrowserContext) : owner && contextOf(owner._parent)
}

/** The object that takes a script back, from the answer to `addInitScript`. */
export function removableOf(answer: unknown): { dispose(): Promise<unknown> } | undefined {
  return (answer as { disposable?: { _object: { dispose(): Promise<unknown> } } } | undefined)?.disposable?._object
}

const isOurs = new AsyncLocalStorage<true>()

// Playwright takes a call that is made inside another for a part of it.
const outsideCalls = AsyncResource.bind((body: () => unknown) => body())

/** Runs calls of our own, which are not held back and appear in no report or trace. */
export function quietly<Result>(context: BrowserContext, calls: () => Promise<Result>): Promise<Result> {
  const run = (): Promise<Result> => (context as unknown as Owner)._wrapApiCall(calls, { internal: true })
  return outsideCalls(() => isOurs.run(true, run)) as Promise<Result>
}

/** Reports to `watcher` for the rest of the process. `playwright` is the fixture of that name. */
export function watchCalls(playwright: object, watcher: CallWatcher): void {
  const { _connection: connection, _instrumentation: instrumentation, _wrapApiCall } = playwright as Partial<Owner>
  expectPart(instrumentation?.addListener && _wrapApiCall, 'ChannelOwner')
  expectPart(connection?.sendMessageToServer && connection.isRemote, 'Connection')

  instrumentation.addListener({
    runAfterCreateBrowserContext(context: BrowserContext & Owner) {
      return watcher.contextOpened(context, context._connection.isRemote())
    },
    runBeforeCloseBrowserContext: (context: BrowserContext) => watcher.contextClosing(context),
  })

  const prototype: Connection = Object.getPrototypeOf(connection)
  const { sendMessageToServer: send } = prototype
  prototype.sendMessageToServer = async function (...args) {
    const [target, method, params, ...rest] = args
    if (isOurs.getStore()) return send.apply(this, args)
    const isContext = target._type === 'BrowserContext'
    if (isContext && method.startsWith('clock')) watcher.beforeClockCall(target as unknown as BrowserContext)
    const isPageCall = isContext ? method === 'newPage' : PAGE_TYPES.has(target._type) && method !== 'close'
    const ready = (isPageCall || STATE_METHODS.has(method)) && watcher.beforePageCall(isPageCall && !rest[0]?.internal)
    if (ready) await ready
    const call: Call = { target, method, params: (params ?? {}) as Call['params'], context: contextOf(target) }
    return watcher.make(call, (changed) => send.call(this, target, method, params && changed, ...rest))
  }
}
