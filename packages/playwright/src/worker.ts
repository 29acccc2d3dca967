import type { TestInfo } from '@playwright/test'
import {
  addNoteToStack,
  type Block,
  blockPlace,
  createFileFixtures,
  type Failure,
  FixtureTestRun,
  hideOwnFrames,
  NO_FIXTURES,
  type Phase,
  type Place,
} from '@stilltime/adapter-kit'
import { real, type Time } from '@stilltime/core'
import { currentScope, currentTime, endLoadClock, overrideDefaults, startLoadClock } from '@stilltime/core/adapter'
import type { Blocks } from './blocks.ts'
import { Browsers } from './browsers.ts'
import { watchCalls } from './playwright-internals/calls.ts'
import { type StepWatcher, watchSteps } from './playwright-internals/steps.ts'
import { hookOf } from './playwright-internals/suites.ts'
import { type App, AppRequests } from './requests/app-requests.ts'
import { measureCookiesByServer } from './requests/cookies.ts'
import { stampOutgoing } from './requests/outgoing.ts'

/** The limit for starting and ending a test's clocks. It is apart from the test's, which may be used up by then. */
export const CLOCK_TIMEOUT_MS = 30_000

/** Browsers take some names that we refuse, such as 'CET'. That must not fail a test, which may have no clock at all. */
function defaultZoneTo(zone: string | undefined): (() => void) | undefined {
  try {
    return zone === undefined ? undefined : overrideDefaults({ zone })
  } catch {
    return undefined
  }
}

function addNote({ errors }: TestInfo, index: number, note: string | undefined): void {
  const error = errors[index]
  if (!note || !error) return
  error.stack ||= error.message ?? error.value ?? ''
  addNoteToStack(error, note)
}

/** The first failure after the first `index`. Those of a block's hooks are recorded for the test that is next to them. */
function failureOf(info: TestInfo, index: number): Failure | undefined {
  if (info.errors.length <= index) return undefined
  return { timedOut: index === 0 && info.status === 'timedOut', addNote: (note) => addNote(info, index, note) }
}

/** The life of the tests and hooks in one of Playwright's worker processes. */
export class Worker {
  readonly requests: AppRequests
  /** Where the running test or hook is. */
  place: Place | undefined
  private readonly blocks: Blocks
  private readonly browsers: Browsers

  constructor(playwright: object, blocks: Blocks, app: App | undefined, agesCookies: boolean) {
    this.blocks = blocks
    this.requests = new AppRequests(app)
    this.browsers = new Browsers(this.requests, agesCookies)
    watchCalls(playwright, this.browsers)
    if (!app) return
    stampOutgoing((address) => this.requests.stamp(address, currentTime()))
    measureCookiesByServer()
  }

  /** The `time` fixture. */
  time(): Time {
    const { fixtures } = this.place as Place
    return (fixtures.lookup('time') as { value: Time }).value
  }

  /** Surrounds a test, a `beforeAll` or an `afterAll`, and its fixtures. `zone` is Playwright's `timezoneId`. */
  async around(info: TestInfo, zone: string | undefined, use: () => Promise<void>): Promise<void> {
    const hook = hookOf(info)
    const undoZone = defaultZoneTo(zone)
    endLoadClock()
    const outermost = this.blocks.enterFileOf(info)
    try {
      if (!hook) await this.test(this.blocks.ofTest(info), info, use)
      else if (hook.phase === 'end') await use().then(() => this.blocks.of(hook.suite).close())
      else await this.hook(this.blocks.of(hook.suite), hook.phase, info, use)
    } finally {
      undoZone?.()
      // The next file may load now.
      if (currentScope() === outermost) startLoadClock()
      await Promise.all([this.browsers.caughtUp(), this.requests.probed()])
    }
  }

  private async within(place: Place, info: TestInfo, use: () => Promise<void>): Promise<void> {
    // The clock starts now, for the fixtures that follow.
    const askedMs = real.now()
    place.run(() => {})
    // It may have waited its turn for a shared clock. In a fixture, this sets the fixture's own limit.
    const waitedMs = real.now() - askedMs
    if (waitedMs > 1000) info.setTimeout(CLOCK_TIMEOUT_MS + waitedMs)
    this.place = place
    const steps: StepWatcher = place
    const stopWatching = watchSteps(info, {
      run: (call) => place.run(call),
      endBody: () => {
        if (info.status === 'timedOut') this.browsers.haltPages()
        steps.endBody?.()
      },
    })
    await use().finally(stopWatching)
    this.place = undefined
    info.errors.forEach(hideOwnFrames)
  }

  private async hook(block: Block, phase: Phase, info: TestInfo, use: () => Promise<void>): Promise<void> {
    const errorsBefore = info.errors.length
    await this.within(blockPlace(block, phase), info, use)
    const failure = failureOf(info, errorsBefore)
    if (failure) block.failHook(failure)
  }

  private async test(block: Block, info: TestInfo, use: () => Promise<void>): Promise<void> {
    const findFailure = (): Failure | undefined => failureOf(info, 0)
    const run = new FixtureTestRun(block, NO_FIXTURES, () => createFileFixtures(block), findFailure)
    this.browsers.watchTest(() => info.errors.length > 0)
    let errors: unknown[]
    try {
      await this.within(run, info, use)
      if (run.note) addNote(info, 0, [run.note, ...(await this.browsers.note())].join('\n'))
    } finally {
      errors = await run.finish(info.timeout)
    }
    if (errors.length > 0) throw errors[0]
  }
}
