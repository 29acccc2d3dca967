// needs: browser
import { freeze, real, useFrozenTime, useRunningTime } from '@stilltime/adapter'
import { afterEach, describe, expect, test, timers } from './runner.js'
import { sleep } from './support.js'

const HOUR = 3_600_000
const realFrame = () => new Promise((resolve) => real.run(() => requestAnimationFrame(resolve)))
const eventOf = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve, { once: true }))
const opacityOf = (element) => Number(getComputedStyle(element).opacity)

const STYLE = '<style>@keyframes fade { from { opacity: 0 } to { opacity: 1 } }</style>'

/** Leaves the browser with a frame that is due, and that it has had no chance to draw. */
async function makeFrameLate() {
  await realFrame()
  await real.sleep(0)
  void realFrame()
  for (const untilMs = real.now() + 40; real.now() < untilMs; );
}

function show(style = '', parent = document.body) {
  const holder = document.createElement('div')
  holder.innerHTML = `${STYLE}<p style="${style}">text</p>`
  parent.append(holder)
  return holder.querySelector('p')
}

afterEach(() => document.body.replaceChildren())

describe.each(['live', 'manual'])('with %s timers', (mode) => {
  const time = useFrozenTime('2020-01-01', { timers: mode })

  test('an event has the time at which it was made, whenever that is read', async () => {
    const startMs = performance.now()
    const first = new Event('a')
    time.advanceSync('5m')
    const second = document.createEvent('Event')
    await time.advance('5m')
    const trusted = await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel()
      port1.onmessage = resolve
      port2.postMessage(0)
    })
    expect([first, second, trusted].map(({ timeStamp }) => timeStamp - startMs)).toEqual([0, 300_000, 600_000])
  })

  test('timelines, frames and observers agree with performance.now()', async () => {
    await time.advance('1h')
    expect(document.timeline.currentTime).toBe(performance.now())
    expect(new DocumentTimeline({ originTime: 100 }).currentTime).toBeCloseTo(performance.now() - 100, 0)
    const [entry] = await new Promise((resolve) => new IntersectionObserver(resolve).observe(show()))
    expect(entry.time).toBe(performance.now())
    const frame = new Promise((resolve) => requestAnimationFrame((ms) => resolve(ms - document.timeline.currentTime)))
    await time.advance(16)
    expect(await frame).toBe(0)
  })

  test('an intersection just after an advance has the new time, though its frame fell due before', async () => {
    const box = show()
    let take
    const observer = new IntersectionObserver(([entry]) => take(entry))
    const nextEntry = () => new Promise((resolve) => (take = resolve))
    observer.observe(box)
    const entries = [await nextEntry()]
    const startMs = performance.now()
    for (let hours = 1; hours <= 6; hours++) {
      await makeFrameLate()
      time.advanceSync('1h')
      box.toggleAttribute('hidden')
      entries.push(await nextEntry())
    }
    observer.disconnect()
    expect(entries.map((entry) => (entry.time - startMs) / HOUR)).toEqual([0, 1, 2, 3, 4, 5, 6])
  })

  test.each(['finish', 'cancel'])("a %s event just after an advance has the timeline's new time", async (type) => {
    for (const originTime of [0, 0, 60_000]) {
      await makeFrameLate()
      time.advanceSync('1h')
      const timeline = originTime ? new DocumentTimeline({ originTime }) : document.timeline
      const animation = new Animation(new KeyframeEffect(show(), { opacity: [0, 1] }, HOUR), timeline)
      animation.play()
      animation.finished.catch(() => {})
      const fired = eventOf(animation, type)
      animation[type]()
      const [event, expectedMs] = [await fired, performance.now() - originTime]
      time.advanceSync('1h')
      expect(Math.abs(event.timelineTime - expectedMs)).toBeLessThanOrEqual(originTime ? 2 : 0)
    }
  })

  test("a video's frame just after an advance is told the new time", async () => {
    const canvas = document.body.appendChild(document.createElement('canvas'))
    const context = canvas.getContext('2d')
    const video = document.body.appendChild(document.createElement('video'))
    Object.assign(video, { muted: true, srcObject: canvas.captureStream() })
    void (async () => {
      for (let count = 0; canvas.isConnected; count++) {
        context.fillStyle = `hsl(${count} 50% 50%)`
        context.fillRect(0, 0, 50, 50)
        await realFrame()
      }
    })()
    await video.play()
    for (let round = 0; round < 3; round++) {
      await makeFrameLate()
      time.advanceSync('1h')
      expect(await new Promise((resolve) => video.requestVideoFrameCallback(resolve))).toBe(performance.now())
    }
  })

  test("an animation that an advance ends has the time of its end in the event's timeline", async () => {
    const animation = show().animate({ opacity: [0, 1] }, HOUR)
    const ended = new Promise((resolve) => (animation.onfinish = (event) => resolve([event, performance.now()])))
    await time.advance('3h')
    const [event, endMs] = await ended
    expect(event.timelineTime).toBe(endMs)
    expect(performance.now() - endMs).toBeGreaterThanOrEqual(2 * HOUR)
  })

  test('a performance entry has the times of the clock, also as JSON', async () => {
    await time.advance('1h')
    const url = `${location.origin}/support.js?${mode}`
    const seen = new Promise((resolve) => {
      new PerformanceObserver((list) => list.getEntriesByName(url).forEach(resolve)).observe({ type: 'resource' })
    })
    await (await fetch(url)).text()
    const nowMs = performance.now()
    const entry = await seen
    await time.advance('1h')
    const expected = { startTime: nowMs, fetchStart: nowMs, responseEnd: nowMs, duration: 0, redirectStart: 0 }
    expect(Object.keys(expected).map((key) => entry[key])).toEqual(Object.values(expected))
    expect(entry.toJSON()).toMatchObject(expected)
    expect(performance.mark('given', { startTime: nowMs }).toJSON().startTime).toBe(nowMs)
  })

  test('an animation that is started at performance.now() starts now', async () => {
    await time.advance('1h')
    const animation = show().animate({ opacity: [0, 1] }, HOUR)
    animation.startTime = performance.now() - 1000
    expect(animation.currentTime).toBeCloseTo(1000, 0)
    expect(animation.startTime).toBeCloseTo(performance.now() - 1000, 0)
  })

  test('an advance moves each kind of animation, and its end event has fired when it returns', async () => {
    const host = document.body.appendChild(document.createElement('div'))
    const elements = [
      show('animation: fade 100s linear'),
      show('animation: fade 100s linear', host.attachShadow({ mode: 'closed' })),
      show('opacity: 0; transition: opacity 100s linear'),
      show(),
    ]
    const ends = []
    opacityOf(elements[2])
    elements[2].style.opacity = 1
    elements[3].animate({ opacity: [0, 1] }, 100_000).onfinish = ({ type }) => ends.push(type)
    for (const element of elements) element.onanimationend = element.ontransitionend = ({ type }) => ends.push(type)
    await time.advance('50s')
    for (const element of elements) expect(opacityOf(element)).toBeCloseTo(0.5, 1)
    expect(ends).toEqual([])
    await time.advance('50s')
    expect(ends.sort()).toEqual(['animationend', 'animationend', 'finish', 'transitionend'])
  })

  test('what a timer or an end starts goes on within the same advance', async () => {
    const toast = show()
    const seconds = []
    const note = () => seconds.push(Math.round((Date.now() - Date.UTC(2020, 0)) / 10_000) * 10)
    setTimeout(() => (toast.style.animation = 'fade 100s 100s'), 100_000)
    toast.onanimationend = async () => {
      note()
      await toast.animate({ opacity: [1, 0] }, 100_000).finished
      note()
      setTimeout(note, 100_000)
    }
    await time.advance('1h')
    expect(seconds).toEqual([300, 400, 500])
  })

  test('one that is paused stays, and one with no end goes round', async () => {
    const [paused, endless] = [show('animation: fade 100s linear paused'), show('animation: fade 100s linear infinite')]
    await time.skip('1025s')
    await time.runAll()
    expect(opacityOf(paused)).toBe(0)
    expect(opacityOf(endless)).toBeCloseTo(0.25, 1)
  })

  test('an animation is no timer', async () => {
    show('animation: fade 100s')
    setTimeout(() => {}, HOUR)
    expect(time.pending()).toHaveLength(1)
    await time.next()
    expect(new Date().getHours()).toBe(1)
  })

  test('until jumps to the end of an animation', async () => {
    await time.until(() => eventOf(show('animation: fade 3600s'), 'animationend'))
    expect(Date.now() - Date.UTC(2020, 0)).toBeGreaterThan(HOUR - 10_000)
  })

  test('a bar that slides at every tick does not cost a frame each time, or hide a later toast', async () => {
    const [bar, toast] = [show('opacity: 0; transition: opacity 0.3s'), show()]
    let [ticks, frames, closedAt] = [0, 0]
    setInterval(() => (bar.style.opacity = ++ticks % 2), 1000)
    setTimeout(() => (toast.style.animation = 'fade 600s'), 600_000)
    toast.onanimationend = () => (closedAt = Math.round(ticks / 60))
    bar.ontransitionend = () => frames++
    await time.advance('30m')
    expect([ticks, closedAt]).toEqual([1800, 20])
    expect(frames).toBeLessThan(900)
  }, 60_000)

  test('xhr.timeout follows the clock, with the events that the browser gives', async () => {
    const request = new XMLHttpRequest()
    const events = []
    for (const type of ['load', 'abort', 'error', 'timeout', 'loadend']) {
      request.addEventListener(type, (event) => events.push(event.isTrusted && type))
    }
    request.open('GET', '/never')
    request.timeout = 5000
    request.send()
    request.timeout = 120_000
    await time.advance('60s')
    expect([events, request.timeout, time.pending()[0]]).toMatchObject([
      [],
      120_000,
      { kind: 'xhr.timeout', dueIn: 60_000 },
    ])
    await time.advance('60s')
    expect([events, request.readyState, request.timeout]).toEqual([['timeout', 'loadend'], 4, 120_000])
  })

  test('a request that is answered or given up leaves no timer', async () => {
    const [answered, aborted] = [import.meta.url, '/never'].map((url) => {
      const request = new XMLHttpRequest()
      request.open('GET', url)
      request.timeout = HOUR
      request.send()
      return request
    })
    aborted.abort()
    await eventOf(answered, 'load')
    expect(time.pending()).toEqual([])
  })

  test("a script gives and gets a cookie's expiry by the clock", async () => {
    const expires = Date.now() + HOUR
    Reflect.set(document, 'cookie', `old=1; expires=${new Date(expires).toUTCString()}`)
    await cookieStore.set({ name: 'new', value: '1', expires })
    expect(document.cookie).toMatch(/old=1.*new=1/)
    const { expires: given = expires } = await cookieStore.get('new')
    expect(Math.abs(given - expires)).toBeLessThan(60_000)
    time.set('2300-01-01')
    Reflect.set(document, 'cookie', `old=1; expires=${new Date(Date.now() - HOUR).toUTCString()}`)
    await cookieStore.set({ name: 'new', value: '1', expires: Date.now() - HOUR })
    expect(document.cookie).not.toMatch(/old=|new=/)
  })
})

describe('with manual timers, an animation', () => {
  const time = useFrozenTime('2020-01-01', { timers: 'manual' })

  test('holds still, looks as if it played, and plays on when the clock ends', async () => {
    const element = show('animation: fade 0.2s linear')
    await realFrame()
    await real.sleep(300)
    const [animation] = element.getAnimations()
    expect([opacityOf(element), animation.playState, animation.playbackRate]).toEqual([0, 'running', 1])
    await time.advance(50)
    expect([animation.currentTime, opacityOf(element)]).toEqual([50, 0.25])
    time.restore()
    await eventOf(element, 'animationend')
  })

  test('obeys its own methods', async () => {
    const animation = show().animate({ opacity: [0, 1] }, 1000)
    const after = async (change, ms) => {
      change()
      await realFrame()
      await time.advance(ms)
      return [Math.round(animation.currentTime), animation.playbackRate, animation.playState]
    }
    expect(await after(() => (animation.playbackRate = 2), 100)).toEqual([200, 2, 'running'])
    expect(await after(() => animation.updatePlaybackRate(4), 100)).toEqual([600, 4, 'running'])
    expect(await after(() => animation.pause(), 100)).toEqual([600, 4, 'paused'])
    expect(await after(() => animation.reverse(), 100)).toEqual([200, -4, 'running'])
    expect(await after(() => {}, 100)).toEqual([0, -4, 'finished'])
    expect(await after(() => animation.play(), 100)).toEqual([600, -4, 'running'])
    expect(await after(() => animation.finish(), 0)).toEqual([0, -4, 'finished'])
    expect(await after(() => (animation.currentTime = 500), 100)).toEqual([100, -4, 'running'])
  })

  test('moves with the innermost clock alone', async () => {
    const animation = show().animate({ opacity: [0, 1] }, 1000)
    const outer = freeze('2020-01-01', { timers: 'manual' })
    const inner = freeze('2021-01-01', { timers: 'manual' })
    await inner.advance(100)
    await outer.advance(200)
    inner.restore()
    await outer.advance(400)
    expect(Math.round(animation.currentTime)).toBe(500)
  })
})

test("with no clock, an intersection observer is the browser's own to its users", async () => {
  class Watcher extends IntersectionObserver {}
  const box = show()
  let observer
  const call = await new Promise((resolve) => {
    observer = new Watcher(
      function (...args) {
        resolve([this, ...args])
      },
      { rootMargin: '5px' },
    )
    observer.observe(box)
  })
  expect(call.map((each) => each === observer || each[0].target === box)).toEqual([true, true, true])
  expect([observer instanceof Watcher, observer.rootMargin, observer.takeRecords()]).toEqual([
    true,
    '5px 5px 5px 5px',
    [],
  ])
  expect(new IntersectionObserver(() => {}).constructor).toBe(IntersectionObserver)
  expect(() => new IntersectionObserver()).toThrow(TypeError)
})

test('in live mode animations play by themselves, and an event has the time of the last timer', async () => {
  useFrozenTime('2020-01-01')
  const startMs = performance.now()
  const early = new Event('a')
  await sleep(20)
  const { timeStamp } = await eventOf(show('animation: fade 0.05s'), 'animationend')
  expect([early.timeStamp - startMs, timeStamp - startMs]).toEqual([0, 20])
})

test("in live mode a script's animation that ends by itself has taken its time, as a timer has", async () => {
  const time = useFrozenTime('2020-01-01')
  const startMs = performance.now()
  setTimeout(() => {}, HOUR)
  await show().animate({ opacity: [0, 1] }, 80).finished
  expect([performance.now() - startMs, time.pending()[0].dueIn]).toEqual([80, HOUR - 80])
  const cut = show().animate({ opacity: [0, 1] }, HOUR)
  cut.finish()
  await cut.finished
  expect([performance.now() - startMs, Date.now()]).toEqual([80, Date.UTC(2020, 0)])
})

test('in auto mode an animation is over at once', async () => {
  useFrozenTime('2020-01-01', { timers: 'auto' })
  await eventOf(show('animation: fade 3600s'), 'animationend')
  expect(new Date().toISOString()).toBe('2020-01-01T01:00:00.000Z')
})

test('on a fast clock animations are as fast', async () => {
  useRunningTime('2020-01-01', { speed: 10_000 })
  const startMs = performance.now()
  await show().animate({ opacity: [0, 1] }, HOUR).finished
  expect(performance.now() - startMs).toBeGreaterThan(HOUR / 2)
})

test("under the runner's fake timers animations keep real time, as under its own", async () => {
  timers.useFakeTimers()
  try {
    expect((await eventOf(show('animation: fade 0.05s'), 'animationend')).elapsedTime).toBeCloseTo(0.05)
  } finally {
    timers.useRealTimers()
  }
})
