// needs: browser
import { real, useFrozenTime } from '@stilltime/adapter'
import { afterEach, describe, expect, test } from './runner.js'
import { errorOf } from './support.js'

const T = Date.UTC(2020, 0, 1)
const HOUR = 3_600_000
const workers = []

const blobOf = (text) => URL.createObjectURL(new Blob([text], { type: 'text/javascript' }))
const eventOf = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve, { once: true }))

/** Resolves once the worker has run `script`. */
async function start(script, options) {
  const url = blobOf(`${script}\npostMessage('ready')`)
  const worker = new Worker(url, options)
  URL.revokeObjectURL(url)
  workers.push(worker)
  await eventOf(worker, 'message')
  const said = []
  worker.onmessage = ({ data }) => said.push(data)
  return { worker, said }
}

async function ask(worker) {
  worker.postMessage('')
  return (await eventOf(worker, 'message')).data
}

afterEach(() => {
  for (const worker of workers.splice(0)) worker.terminate()
})

describe.each(['classic', 'module'])('a %s worker', (type) => {
  const time = useFrozenTime(new Date(T), { zone: 'Asia/Tokyo', timers: 'manual', webWorkers: true })

  test('has the date and zone, changed before its next message, and real time after the clock', async () => {
    const { worker } = await start('onmessage = () => postMessage([Date.now(), new Date().getHours()])', { type })
    expect(await ask(worker)).toEqual([T, 9])
    time.shift('1h')
    time.setZone('-03:00')
    expect(await ask(worker)).toEqual([T + HOUR, 22])
    time.advanceSync('1h')
    expect(await ask(worker)).toEqual([T + 2 * HOUR, 23])
    time.restore()
    expect((await ask(worker))[0]).toBeGreaterThan(real.now() - HOUR)
  })

  test("fires its timers in one order with the page's", async () => {
    const { said } = await start(`setInterval(() => postMessage(new Date().getHours()), ${2 * HOUR})`, { type })
    setTimeout(() => said.push('page'), 3 * HOUR)
    await time.advance('5h')
    expect(said).toEqual([11, 'page', 13])
    await time.next()
    await time.skip('10h')
    expect(said.slice(3)).toEqual([15, 1])
  })
})

describe('with webWorkers', () => {
  const time = useFrozenTime(new Date(T), { webWorkers: true })

  test("a worker's worker follows too", async () => {
    const inner = JSON.stringify(blobOf(`setTimeout(() => postMessage(Date.now()), ${HOUR})`))
    const { said } = await start(`new Worker(${inner}).onmessage = ({ data }) => postMessage(data)`)
    await time.advance('2h')
    expect(said).toEqual([T + HOUR])
  })

  test('until jumps to its timers', async () => {
    const { worker } = await start(`onmessage = () => setTimeout(() => postMessage(Date.now()), ${HOUR})`)
    expect(await time.until(() => ask(worker))).toBe(T + HOUR)
  })

  test('a timer that throws fails the advance, and names the worker', async () => {
    await start(`setTimeout(() => { throw new RangeError('broken') }, ${HOUR})`)
    expect((await errorOf(() => time.advance('2h'))).message).toMatch(/the worker at blob:.* threw RangeError: broken/)
  })

  test('one that has closed, was ended or never loaded holds nothing up', async () => {
    await start(`setTimeout(close, ${HOUR})`)
    ;(await start('setInterval(() => {}, 1000)')).worker.terminate()
    await eventOf(new Worker('/missing.js', { type: 'module' }), 'error')
    await eventOf(new Worker('/missing.js'), 'error').then((event) => event.preventDefault())
    await time.advance('2h')
    expect(Date.now()).toBe(T + 2 * HOUR)
  })
})

test('without it a worker keeps the real date', async () => {
  useFrozenTime(new Date(T))
  const { worker } = await start('onmessage = () => postMessage(Date.now())')
  expect(await ask(worker)).toBeGreaterThan(real.now() - HOUR)
})
