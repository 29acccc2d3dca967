import type { BrowserContext } from '@playwright/test'
import { type PendingTimer, StilltimeError } from '@stilltime/core'
import { currentScope, currentTime, onClocksChanged, pageControlsOf } from '@stilltime/core/adapter'
import { ClockedCalls } from './clocked-calls.ts'
import { Mirror, testsClock } from './pages/mirror.ts'
import { haltNote, pageTimersNote } from './pages/note.ts'
import { Pages } from './pages/pages.ts'
import { pause } from './pause.ts'
import { type CallWatcher, quietly } from './playwright-internals/calls.ts'
import type { AppRequests } from './requests/app-requests.ts'
import { BrowserRequests } from './requests/browser-requests.ts'

/** A page that hangs must not hold up the report of its failure. */
const NOTE_WAIT_MS = 1000
const HALT_WAIT_MS = 5000

/** Puts each browser context of a worker, and its requests, on the test's clock. */
export class Browsers implements CallWatcher {
  readonly make: CallWatcher['make']
  private readonly pages: Pages
  private readonly mirror: Mirror
  private readonly app: AppRequests
  private readonly requests: BrowserRequests
  private hasFailed = (): boolean => false
  private timersOfClosed: PendingTimer[] = []
  /** The timers with which the pages were busy when the test timed out. */
  private halted: Promise<string[]> | undefined
  private wasAdvancing = false

  constructor(app: AppRequests, agesCookies: boolean) {
    this.pages = new Pages(agesCookies)
    this.mirror = new Mirror(this.pages)
    const calls = new ClockedCalls(this.pages)
    this.make = (call, send) => calls.make(call, send)
    this.app = app
    this.requests = new BrowserRequests((address) => app.stamp(address, testsClock()))
    onClocksChanged(() => this.mirror.update())
  }

  /** Call as a test begins. */
  watchTest(hasFailed: () => boolean): void {
    this.hasFailed = hasFailed
    this.timersOfClosed = []
    this.halted = undefined
    this.wasAdvancing = false
  }

  /** Stops an advance in the pages of a test that has timed out. */
  haltPages(): void {
    const time = testsClock()
    this.wasAdvancing ||= time !== undefined && pageControlsOf(time).advance !== undefined
    this.halted ??= briefly(this.pages.halt(), HALT_WAIT_MS)
  }

  /** What the note of a test that has failed says of its pages. */
  async note(): Promise<string[]> {
    const busiest = (await this.halted) ?? []
    if (busiest.length > 0) return haltNote(busiest)
    return pageTimersNote([...this.timersOfClosed, ...(await briefly(this.pages.pending()))], this.wasAdvancing)
  }

  /** Undefined if the pages are on the test's clock already. */
  caughtUp(): Promise<void> | undefined {
    this.mirror.update()
    return this.pages.settled()
  }

  async contextOpened(context: BrowserContext, isRemote: boolean): Promise<void> {
    this.mirror.update()
    this.pages.add(context)
    await quietly(context, () => this.requests.cover(context, this.app.origins, isRemote))
  }

  async contextClosing(context: BrowserContext): Promise<void> {
    const link = this.pages.linkOf(context)
    await this.halted
    if (link && this.hasFailed()) this.timersOfClosed.push(...(await briefly(link.pending())))
  }

  beforePageCall(mayFail: boolean): Promise<void> | undefined {
    if (!mayFail) {
      this.mirror.update()
      return this.pages.underWay
    }
    const time = currentTime()
    if (!time || time === testsClock() || !currentScope()) return this.caughtUp()
    throw new StilltimeError(
      'UNSUPPORTED',
      'A page cannot be used inside `withTime`, whose clock only its own function sees. Use `freeze` and `restore`.',
    )
  }

  beforeClockCall(context: BrowserContext): void {
    this.pages.linkOf(context)?.yieldToPlaywright(testsClock() !== undefined)
  }
}

function briefly<Item>(items: Promise<Item[]>, waitMs = NOTE_WAIT_MS): Promise<Item[]> {
  return Promise.race([items, pause(waitMs).then(() => [])])
}
