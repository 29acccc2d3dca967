// needs: browser
import { real, useFrozenTime } from '@stilltime/adapter'
import { animate } from 'motion'
import Vue from 'vue'
import { afterEach, expect, test } from './runner.js'

const element = () => document.body.appendChild(document.createElement('p'))

/** The browser runs the first, and Motion's own frames the second. */
const fade = (duration) =>
  Promise.all([animate(element(), { opacity: [0, 1] }, { duration }), animate(element(), { x: [0, 9] }, { duration })])

afterEach(() => document.body.replaceChildren())

test('Vue 2: a button that is rendered after an advance takes a click', async () => {
  const time = useFrozenTime('2020-01-01')
  const app = new Vue({
    data: { open: false, picks: 0 },
    render(h) {
      return h('div', this.open ? [h('button', { on: { click: () => this.picks++ } }, [h('b', 'pick')])] : [])
    },
  }).$mount(element())
  await time.advance('30s')
  app.open = true
  await app.$nextTick()
  app.$el.querySelector('b').click()
  expect(app.picks).toBe(1)
})

test('Motion: a fade that starts after an advance ends by itself', async () => {
  await useFrozenTime('2020-01-01').advance('1h')
  expect(await fade(0.2)).toHaveLength(2)
})

test('Motion: so does one in the next test with a clock', async () => {
  useFrozenTime('2020-01-01')
  expect(await fade(0.2)).toHaveLength(2)
})

test('Motion: and one in a test with none', async () => {
  expect(await fade(0.2)).toHaveLength(2)
})

test.each(['live', 'manual'])('Motion, %s: a fade takes its time, and an advance ends it', async (timers) => {
  const time = useFrozenTime('2020-01-01', { timers })
  await real.sleep(300)
  let isOver = false
  void fade(60).then(() => (isOver = true))
  await time.advance('30s')
  expect(Number(getComputedStyle(document.querySelector('p')).opacity)).toBeGreaterThan(0.3)
  expect(isOver).toBe(false)
  await time.advance('31s')
  expect(isOver).toBe(true)
})
