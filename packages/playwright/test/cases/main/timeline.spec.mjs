import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { expect, real, test, useFrozenTime } from '@stilltime/playwright'

const HOUR = 3_600_000
const TOAST = `<style>@keyframes out { to { opacity: 0 } }</style>
  <p style="animation: out 600s linear" onanimationend="this.remove()">Saved</p>`

const { resolve } = createRequire(import.meta.url)
const load = (page, name, file) => page.addScriptTag({ path: join(dirname(resolve(`${name}/package.json`)), file) })

useFrozenTime('2024-03-01')
test.beforeEach(({ page }) => page.goto('/'))

test('a click is stamped on the timeline of performance.now()', async ({ page, time }) => {
  await page.setContent('<button onclick="window.gap = performance.now() - event.timeStamp">x</button>')
  await time.advance('5 minutes')
  await page.click('button')
  expect(await page.evaluate('gap')).toBe(0)
  await page.reload()
  expect(await page.evaluate(() => performance.now() - document.timeline.currentTime)).toBe(0)
})

test('Vue 2: a button that is rendered after an advance takes a click', async ({ page, time }) => {
  await load(page, 'vue', 'dist/vue.js')
  const template = `<div><button @click="open = true">open</button>
    <button v-if="open" @click="picks++"><b>pick</b></button><output>{{ picks }}</output></div>`
  await page.evaluate((template) => void new Vue({ el: 'h1', data: { open: false, picks: 0 }, template }), template)
  await time.advance('30s')
  await page.getByText('open').click()
  await page.getByText('pick').click()
  await expect(page.locator('output')).toHaveText('1')
})

test('Motion: a fade takes its own time, before an advance and after one', async ({ page, time }) => {
  await load(page, 'motion', 'dist/motion.js')
  const fade = (duration) =>
    page.evaluate(async (duration) => {
      const text = document.body.appendChild(document.createElement('p'))
      text.append('fading')
      Motion.animate(text, { opacity: [0, 1] }, { duration }).then(() => text.remove())
      await new Promise(requestAnimationFrame)
    }, duration)
  await page.waitForTimeout(1000)
  const startMs = real.now()
  await fade(600)
  const playedMs = await page.evaluate(() => document.getAnimations()[0].currentTime)
  expect(playedMs).toBeLessThan(real.now() - startMs + 500)
  await time.advance('1h')
  await fade(0.2)
  await expect(page.locator('p')).toHaveCount(0)
  await fade(600)
  await time.advance('9m')
  expect(await page.locator('p').count()).toBe(1)
  await time.advance('2m')
  expect(await page.locator('p').count()).toBe(0)
})

for (const timers of ['live', 'manual']) {
  test(`${timers}: a toast that closes on animationend has closed when the advance returns`, async ({ page }) => {
    const time = useFrozenTime('2024-03-01', { timers })
    await page.setContent(TOAST)
    await time.advance('5m')
    expect(Number(await page.locator('p').evaluate((toast) => getComputedStyle(toast).opacity))).toBeCloseTo(0.5, 1)
    await time.advance('5m')
    expect(await page.locator('p').count()).toBe(0)
  })
}

test('until jumps to the end of an animation that the clock holds still', async ({ page }) => {
  const time = useFrozenTime('2024-03-01', { timers: 'manual' })
  await page.setContent(TOAST)
  await time.until(() => expect(page.locator('p')).toHaveCount(0))
  expect(time.now()).toEqual(new Date('2024-03-01T00:10Z'))
})

test('a screenshot can end an animation that the clock holds still', async ({ page }) => {
  useFrozenTime('2024-03-01', { timers: 'manual' })
  await page.setContent(TOAST)
  await page.screenshot({ animations: 'disabled' })
  await expect(page.locator('p')).toHaveCount(0)
})

test('a position is dated by the clock', async ({ page, context, time }) => {
  await context.grantPermissions(['geolocation'])
  await time.advance('1h')
  await context.setGeolocation({ latitude: 1, longitude: 2 })
  const find = () => new Promise((resolve) => navigator.geolocation.getCurrentPosition((at) => resolve(at.timestamp)))
  expect(Math.abs((await page.evaluate(find)) - Date.now())).toBeLessThanOrEqual(2 * HOUR)
})

test('xhr.timeout follows the clock', async ({ page, time }) => {
  await page.evaluate((timeout) => {
    window.request = Object.assign(new XMLHttpRequest(), { timeout, ontimeout: () => (window.endedAt = Date()) })
    request.open('GET', '/never')
    request.send()
  }, HOUR)
  await time.advance('59m')
  expect(await page.evaluate('request.readyState')).toBe(1)
  await time.advance('1h')
  expect(await page.evaluate('endedAt')).toContain('Mar 01 2024 01:00:00')
})

test('a timer that throws what is no Error does not stop the rest', async ({ page, time }) => {
  await page.evaluate((hour) => {
    for (const [index, value] of [
      'text',
      undefined,
      Object.create(null),
      Symbol('odd'),
      { code: 'LOOP_LIMIT' },
    ].entries()) {
      setTimeout(() => {
        throw value
      }, hour + index)
    }
    setTimeout(() => (window.lastAt = Date()), 2 * hour)
  }, HOUR)
  await expect(time.advance('3h')).rejects.toThrow(/A timer of the page at .* threw 'text'/)
  expect(await page.evaluate('[lastAt, Date()].map((text) => text.slice(16, 21))')).toEqual(['02:00', '03:00'])
})
