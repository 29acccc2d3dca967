import { type Block, type Host, ownStarters, type Setup } from '@stilltime/adapter-kit'
import { Blocks } from './blocks.ts'
import { PACKAGE_NAME } from './package-name.ts'
import { loadingSuite } from './playwright-internals/suites.ts'
import type { App } from './requests/app-requests.ts'
import { Worker } from './worker.ts'

/** The line of configuration that this adapter needs. */
export const SETUP: Setup = {
  place: 'playwright.config.ts',
  line: 'export default withStilltime({ … })',
  caveat: `Import withStilltime from '${PACKAGE_NAME}'.`,
}

/** What `withStilltime` leaves for the test files, which may have loaded another copy of this package. */
export class PlaywrightHost implements Host {
  readonly global: typeof globalThis = globalThis
  readonly starters: Host['starters'] = ownStarters
  app: App | undefined
  agesCookies = false
  private readonly blocks = new Blocks(this)
  private worker: Worker | undefined

  collecting(): Block | undefined {
    const suite = loadingSuite()
    return suite && this.blocks.of(suite)
  }

  /** `playwright` is the fixture of that name. */
  startWorker(playwright: object): Worker {
    this.worker ??= new Worker(playwright, this.blocks, this.app, this.agesCookies)
    return this.worker
  }

  /** Whether a test or hook of our `test` is running. */
  get isInTest(): boolean {
    return this.worker?.place !== undefined
  }
}
