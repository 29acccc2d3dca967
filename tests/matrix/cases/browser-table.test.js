// needs: browser
// One probe for each row of the table "In a browser" of docs/reference/sources.md. It says whether that obeys a clock.
import { real, useFrozenTime } from '@stilltime/adapter'
import { afterEach, expect, test } from './runner.js'

const HOUR = 3_600_000
const isNow = (epochMs) => Math.abs(epochMs - Date.now()) < HOUR / 2
const eventOf = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve, { once: true }))

function show(html) {
  document.body.innerHTML = html
  return document.body.firstElementChild
}

const moves = (open) => async (time) => {
  const read = await open()
  const startMs = await read()
  await time.advance(HOUR)
  return Math.abs((await read()) - startMs - HOUR) < HOUR / 2
}

const FOLLOWING = {
  '`event.timeStamp`': moves(() => () => new Event('a').timeStamp),
  '`document.timeline`': moves(() => () => document.timeline.currentTime),
  Animations: moves(() => {
    const element = show('<p style="animation: a 9000s"><style>@keyframes a { to { opacity: 0 } }</style></p>')
    return () => element.getAnimations()[0].currentTime
  }),
  'Performance entries': moves(() => async () => {
    const url = `${location.origin}/support.js?${performance.now()}`
    const seen = new Promise((resolve) => {
      new PerformanceObserver((list) => list.getEntriesByName(url).forEach(resolve)).observe({ type: 'resource' })
    })
    await (await fetch(url)).text()
    return (await seen).responseEnd
  }),
  '`performance.timing`'() {
    const { timing, timeOrigin } = performance
    const starts = [timing.navigationStart, timing.toJSON().navigationStart]
    return starts.every((epochMs) => epochMs === Math.round(timeOrigin)) && timing.redirectStart === 0
  },
  '`IntersectionObserver`': moves(
    () => () => new Promise((resolve) => new IntersectionObserver(([{ time }]) => resolve(time)).observe(show('<p>'))),
  ),
  '`xhr.timeout`': async (time) => {
    const request = Object.assign(new XMLHttpRequest(), { timeout: HOUR })
    request.open('GET', '/never')
    request.send()
    await time.advance(HOUR)
    return request.readyState === 4
  },
  "A cookie's expiry"() {
    Reflect.set(document, 'cookie', `row=1; expires=${new Date(Date.now() + HOUR).toUTCString()}`)
    return document.cookie.includes('row=1')
  },
  '`new File()`'() {
    const [made, given] = [{ type: 'text/plain' }, { lastModified: 5 }].map((options) => new File([], 'a', options))
    return (
      isNow(made.lastModified) && made.type === 'text/plain' && made.constructor === File && given.lastModified === 5
    )
  },
}

const REAL = {
  'Audio and video': async (time) => {
    const context = new AudioContext()
    return moves(() => () => context.currentTime * 1000)(time).finally(() => context.close())
  },
  'SVG animation': moves(() => {
    const svg = show('<svg><animate attributeName="x" to="9" dur="9000s"/></svg>')
    return () => svg.getCurrentTime() * 1000
  }),
  '`document.lastModified`': () => isNow(Date.parse(new Document().lastModified)),
  'Frames and workers': async () => {
    const worker = new Worker(URL.createObjectURL(new Blob(['postMessage(Date.now())'])))
    const dates = [show('<iframe></iframe>').contentWindow.Date.now(), (await eventOf(worker, 'message')).data]
    worker.terminate()
    return dates.some(isNow)
  },
}

afterEach(() => document.body.replaceChildren())

test.each(Object.keys(FOLLOWING))('%s follows the clock', async (row) => {
  expect(await FOLLOWING[row](useFrozenTime('2020-01-01'))).toBe(true)
})

test.each(Object.keys(REAL))('%s keeps real time', async (row) => {
  expect(await REAL[row](useFrozenTime('2020-01-01'))).toBe(false)
})

test('with no clock, dates are real', () => {
  for (const epochMs of [new File([], 'a').lastModified, performance.timing.navigationStart]) {
    expect(Math.abs(epochMs - real.now())).toBeLessThan(HOUR)
  }
})
