import {
  test as base,
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  type TestType,
} from '@playwright/test'
import { findHost, requireHost, type TimeContext } from '@stilltime/adapter-kit'
import { allowWebWorkers, keepOnRealTime } from '@stilltime/core/adapter'
import { type PlaywrightHost, SETUP } from './host.ts'
import { IN_ALL_HOOKS, watchHooks } from './playwright-internals/suites.ts'
import { checkVersion } from './playwright-internals/version.ts'
import { serverAddresses } from './playwright-internals/web-servers.ts'
import { CLOCK_TIMEOUT_MS, type Worker } from './worker.ts'

type Test = TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & TimeContext,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions
>

checkVersion()
watchHooks()
allowWebWorkers()
// Playwright measures its time-outs with the global `performance.now()`, and its reports with `Date`.
keepOnRealTime(['playwright', 'playwright-core'])

/** Playwright's `test`, with a clock for each test and the `time` fixture. */
export const test: Test = base.extend<
  TimeContext & { _stilltimeClock: undefined; _stilltimeBaseUrl: undefined },
  { _stilltimeWorker: Worker | undefined }
>({
  _stilltimeWorker: [
    ({ playwright }, use) => use(findHost<PlaywrightHost>()?.startWorker(playwright)),
    { scope: 'worker', auto: true, box: true },
  ],
  _stilltimeClock: [
    ({ _stilltimeWorker: worker, timezoneId }, use, info) =>
      worker ? worker.around(info, timezoneId, () => use(undefined)) : use(undefined),
    { auto: IN_ALL_HOOKS, box: true, title: 'clock', timeout: CLOCK_TIMEOUT_MS },
  ],
  // Apart from the clock, so that a project's `baseURL` may depend on `time`.
  _stilltimeBaseUrl: [
    ({ _stilltimeWorker: worker, baseURL }, use, { config }) => {
      worker?.requests.setServers(serverAddresses(config))
      worker?.requests.setBaseUrl(baseURL)
      return use(undefined)
    },
    { auto: IN_ALL_HOOKS, box: true },
  ],
  time: [
    ({ _stilltimeWorker: worker, _stilltimeClock }, use) => {
      requireHost('The `time` fixture', SETUP)
      return use((worker as Worker).time())
    },
    { box: true },
  ],
}) as unknown as Test
