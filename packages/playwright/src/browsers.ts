import type { BrowserContext } from '@playwright/test'
import { type PendingTimer, real, StilltimeError } from '@stilltime/core'
import { currentScope, currentTime, onClocksChanged } from '@stilltime/core/adapter'
import { Mirror, testsClock } from './pages/mirror.ts'
import { type CallWatcher, quietly } from './playwright-internals/calls.ts'
import type { AppRequests } from './requests/app-requests.ts'
import { BrowserRequests } from './requests/browser-requests.ts'

/** A page that hangs must not hold up the report of its failure. */
const NOTE_WAIT_MS = 1000

/** Puts each browser context of a worker, and its requests, on the test's clock. */
export class Browsers implements CallWatcher {
  private readonly mirror = new Mirror()
  private readonly app: AppRequests
  private readonly requests: BrowserRequests
  private hasFailed = (): boolean => false
  private timersOfClosed: PendingTimer[] = []

  constructor(app: AppRequests) {
    this.app = app
    this.requests = new BrowserRequests((address) => app.stamp(address, testsClock()))
    onClocksChanged(() => this.mirror.update())
  }

  /** Call as a test begins. */
  watchTest(hasFailed: () => boolean): void {
    this.hasFailed = hasFailed
    this.timersOfClosed = []
  }

  /** The timers that were waiting in the pages of a test that has failed. */
  async timersAtFailure(): Promise<PendingTimer[]> {
    return [...this.timersOfClosed, ...(await briefly(this.mirror.pages.pending()))]
  }

  /** Undefined if the pages are on the test's clock already. */
  caughtUp(): Promise<void> | undefined {
    this.mirror.update()
    return this.mirror.pages.settled()
  }

  async contextOpened(context: BrowserContext, isRemote: boolean): Promise<void> {
    this.mirror.update()
    this.mirror.pages.add(context)
    await quietly(context, () => this.requests.cover(context, this.app.origins, isRemote))
  }

  async contextClosing(context: BrowserContext): Promise<void> {
    const link = this.mirror.pages.linkOf(context)
    if (link && this.hasFailed()) this.timersOfClosed.push(...(await briefly(link.pending())))
  }

  beforePageCall(mayFail: boolean): Promise<void> | undefined {
    if (!mayFail) {
      this.mirror.update()
      return this.mirror.pages.underWay
    }
    const time = currentTime()
    if (!time || time === testsClock() || !currentScope()) return this.caughtUp()
    throw new StilltimeError(
      'UNSUPPORTED',
      'A page cannot be used inside `withTime`, whose clock only its own function sees. Use `freeze` and `restore`.',
    )
  }

  beforeClockCall(context: BrowserContext): void {
    this.mirror.pages.linkOf(context)?.yieldToPlaywright(testsClock() !== undefined)
  }
}

function briefly(timers: Promise<PendingTimer[]>): Promise<PendingTimer[]> {
  return Promise.race([timers, real.sleep(NOTE_WAIT_MS).then(() => [])])
}
