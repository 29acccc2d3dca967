// Playwright announces neither a new context nor a call that is about to reach a page.
import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks'
import type { BrowserContext } from '@playwright/test'
import { expectPart } from './version.ts'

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
  readonly _connection: Connection
  readonly _instrumentation: { addListener(listener: object): void }
  _wrapApiCall<Result>(call: () => Promise<Result>, options: { internal: true }): Promise<Result>
}

/** Routes and dialogs are left out: a page may be waiting for them. */
const PAGE_TYPES = new Set(['Page', 'Frame', 'ElementHandle', 'JSHandle'])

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
    const [target, method, , options] = args
    if (isOurs.getStore()) return send.apply(this, args)
    const isContext = target._type === 'BrowserContext'
    if (isContext && method.startsWith('clock')) watcher.beforeClockCall(target as unknown as BrowserContext)
    const isPageCall = isContext ? method === 'newPage' : PAGE_TYPES.has(target._type) && method !== 'close'
    const ready = isPageCall ? watcher.beforePageCall(!options?.internal) : undefined
    if (ready) await ready
    return send.apply(this, args)
  }
}
