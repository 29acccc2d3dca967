import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { chromium, expect as eventually } from '@playwright/test'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { REPOSITORY } from '../../docs/harness/pages.ts'
import { chromiumLaunch } from '../../matrix/harness/browsers.ts'
import { serveBuilt, serveDev, storybookProject } from '../harness/storybook.ts'

const SLOW = { timeout: 60_000 }

// The preview and the first story are the manual's own.
const manual = readFileSync(join(REPOSITORY, 'docs/guides/storybook.md'), 'utf8')
const blocks = [...manual.matchAll(/^```.*\n\/\/ (\S+)\n([^`]+)^```/gm)]
const FILES = Object.fromEntries(blocks.map(([, path, text]) => [path, text]))

describe.for([
  ['storybook-11', 'built', serveBuilt],
  ['storybook-9', 'in development', serveDev],
])('%s, %s', ([name, , serve]) => {
  let folder
  let served
  let browser
  let page

  /** Sends the preview what Storybook's own panels would, and gives 'success', 'error', or what `play` threw. */
  const send = (event, detail) =>
    page.evaluate(
      ([event, detail]) =>
        new Promise((resolve) => {
          const channel = window.__STORYBOOK_ADDONS_CHANNEL__
          let thrown
          channel.once('playFunctionThrewException', ({ message }) => {
            thrown = message
          })
          channel.on('storyFinished', ({ storyId, status }) => storyId === detail.storyId && resolve(thrown ?? status))
          channel.emit(event, detail)
        }),
      [event, detail],
    )
  const show = (storyId) => send('setCurrentStory', { storyId, viewMode: 'story' })
  const shows = (text) => eventually(page.locator('#storybook-root')).toHaveText(text, SLOW)
  const aheadMs = async () => (await page.evaluate(() => Date.now())) - Date.now()

  beforeAll(async () => {
    folder = await storybookProject(name, FILES)
    served = await serve(folder)
    browser = await chromium.launch(chromiumLaunch())
    page = await browser.newPage({ timezoneId: 'America/Chicago', locale: 'en-US' })
    await page.goto(`${served.url}/iframe.html?id=plays--real-time`, { timeout: 300_000 })
    await eventually(page.locator('#storybook-root')).toHaveText('idle', { timeout: 300_000 })
  }, 900_000)

  afterAll(async () => {
    await browser?.close()
    served?.stop()
  })

  const DATES = {
    'of-the-component': '2021-02-03 04:05:00 2021 1,234.5',
    'of-the-story': '2022-06-07 00:00:00 2022 1,234.5',
    'with-options': '2023-01-01 09:00:00 2023 1.234,5',
    loaded: '2019: 2019-01-01 00:00:00 2019 1,234.5',
  }

  test.for(Object.entries(DATES))('the story %s shows %s', async ([id, text]) => {
    expect(await show(`dates--${id}`)).toBe('success')
    await shows(text)
  })

  const PLAYS = ['live', 'manual', 'held-back', 'in-steps', 'running', 'at-the-present', 'in-a-worker']

  test.for(PLAYS)('%s plays', async (id) => {
    expect(await show(`plays--${id}`)).toBe('success')
  })

  test('the story of the manual plays', async () => {
    expect(await show('countdown--expired')).toBe('success')
  })

  test('new args keep the clock, and a remount starts it again', async () => {
    const storyId = 'plays--live'
    await show(storyId)
    await send('updateStoryArgs', { storyId, updatedArgs: { delayMs: 60_000, unused: 1 } })
    expect(await page.evaluate(() => new Date().toISOString())).toBe('2020-01-01T00:01:00.000Z')
    expect(await send('forceRemount', { storyId })).toBe('success')
  })

  test.for([
    ['ticking', 'success'],
    ['failing', "expected '2020-01-01' to be 'another day' // Object.is equality"],
  ])('the clock of %s ends with it', async ([id, status]) => {
    expect(await show(`plays--${id}`)).toBe(status)
    expect(await aheadMs()).toBeLessThan(-1e10)
    await show('plays--real-time')
    expect(Math.abs(await aheadMs())).toBeLessThan(60_000)
    const text = await page.locator('body').textContent()
    await page.waitForTimeout(100)
    expect(await page.locator('body').textContent()).toBe(text)
  })

  test.for([
    ['ambiguous', "Write it as '2020-01-02' or '2020-02-01'"],
    ['misspelt', 'Did you mean `zone`?'],
  ])('the %s parameter gets an error in the place of the story', async ([id, message]) => {
    expect(await show(`plays--${id}`)).toBe('error')
    await eventually(page.locator('.sb-errordisplay')).toContainText(message, SLOW)
  })

  test('each story of a docs page renders at its own time, and none is left after it', async () => {
    await page.evaluate(() =>
      window.__STORYBOOK_ADDONS_CHANNEL__.emit('setCurrentStory', { storyId: 'dates--docs', viewMode: 'docs' }),
    )
    const texts = Object.values(DATES)
    await eventually(page.locator('#storybook-docs output')).toHaveText([texts[0], ...texts], SLOW)
    await show('plays--real-time')
    expect(Math.abs(await aheadMs())).toBeLessThan(60_000)
  })

  test('TypeScript knows the loader, and the `time` of a play function', async () => {
    const flags = '--noEmit --strict --skipLibCheck --jsx react-jsx --module preserve --target esnext'.split(' ')
    const command = [
      '../node_modules/typescript/bin/tsc',
      ...flags,
      'plays.stories.tsx',
      'typed.ts',
      ...Object.keys(FILES),
    ]
    const { stdout } = await promisify(execFile)(process.execPath, command, { cwd: folder }).catch((error) => error)
    expect(stdout).toBe('')
  })
})
