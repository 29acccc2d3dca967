// needs: node
import { appendFileSync, readFileSync } from 'node:fs'
import { threadId } from 'node:worker_threads'
import { real, useFrozenTime } from '@stilltime/adapter'
import { expect, test } from './runner.js'

// Files may share nothing else.
const LOG = `ticks-${process.pid}-${threadId}.log`
const ticks = () => readFileSync(LOG, { flag: 'a+' }).length

function leaveAnInterval() {
  test('by an earlier file has ended with it', async () => {
    const before = ticks()
    await real.sleep(100)
    expect(ticks()).toBe(before)
  })

  test('is left by this file', () => {
    useFrozenTime('2020-01-01')
    setInterval(() => {
      appendFileSync(LOG, '.')
      if ('document' in globalThis) document.title = 'tick'
    }, 25)
  })

  test('goes on until this file ends', async () => {
    const before = ticks()
    for (let tries = 0; tries < 400 && ticks() === before; tries++) await real.sleep(10)
    expect(ticks()).toBeGreaterThan(before)
  })
}

export { leaveAnInterval }
