// needs: browser
import { useFrozenTime } from '@stilltime/adapter'
import { describe, expect, test } from './runner.js'
import { sleep } from './support.js'

const T = Date.UTC(2020, 0, 1)

function overChannel() {
  const { port1, port2 } = new MessageChannel()
  const waiting = []
  port1.onmessage = () => waiting.shift()()
  return () =>
    new Promise((resolve) => {
      waiting.push(resolve)
      port2.postMessage(null)
    })
}

/** The ways in which a page gives way for one task. The first channel is older than any clock, as React's is. */
const YIELDS = {
  'a message channel': overChannel(),
  'a new channel each time': () => overChannel()(),
  'a message to the window': () =>
    new Promise((resolve) => {
      addEventListener('message', resolve, { once: true })
      postMessage('turn', '*')
    }),
  'scheduler.postTask': () => scheduler.postTask(() => {}),
  'scheduler.yield': () => scheduler.yield(),
}

describe('an advance beside the tasks of a page', () => {
  const time = useFrozenTime('2020-01-01', { timers: 'manual' })

  for (const [name, giveWay] of Object.entries(YIELDS)) {
    test(`waits for a chain over ${name}, before the first timer and after each`, async () => {
      const woke = []
      void (async () => {
        for (const hops of [1, 2, 30, 1, 5]) {
          for (let hop = 0; hop < hops; hop++) await giveWay()
          await sleep(10)
          woke.push(Date.now() - T)
        }
      })()
      await time.advance(50)
      expect(woke).toEqual([10, 20, 30, 40, 50])
    })

    test(`comes after what a task over ${name} has just begun`, async () => {
      for (let round = 1; round <= 20; round++) {
        let fired = false
        await giveWay()
        void giveWay().then(() => setTimeout(() => (fired = true), 10))
        await time.advance(10)
        expect([round, fired]).toEqual([round, true])
      }
    })

    test(`goes on beside an endless loop over ${name}`, async () => {
      let isLooping = true
      let ticks = 0
      const loop = (async () => {
        while (isLooping) await YIELDS['a message channel']().then(giveWay)
      })()
      setInterval(() => ticks++, 1)
      await time.advance(2000)
      isLooping = false
      await loop
      expect(ticks).toBe(2000)
    })
  }

  test('waits for each of many messages on one channel', async () => {
    const seen = []
    setTimeout(() => {
      for (let count = 0; count < 50; count++) void YIELDS['a message channel']().then(() => seen.push(Date.now() - T))
    }, 10)
    await time.advance(1000)
    expect(seen).toEqual(Array(50).fill(10))
  })

  test('does not wait for a message that nobody takes', async () => {
    let ticks = 0
    const { port2 } = new MessageChannel()
    setInterval(() => port2.postMessage(ticks++), 10)
    await time.advance(100)
    expect(ticks).toBe(10)
  })

  test('a port still transfers, and refuses what cannot be cloned', () => {
    const { port2 } = new MessageChannel()
    const buffer = new ArrayBuffer(8)
    port2.postMessage(buffer, [buffer])
    expect(buffer.byteLength).toBe(0)
    expect(() => port2.postMessage(() => {})).toThrow(DOMException)
  })
})
