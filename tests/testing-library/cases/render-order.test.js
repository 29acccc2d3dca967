// needs: jest
import { useFrozenTime } from '@stilltime/adapter'
import { cleanup, screen } from '@testing-library/react'
import { createElement, useEffect, useState } from 'react'
import { setUpReact, show } from './components.js'
import { expect, test, timers } from './runner.js'
import { sleep } from './support.js'

setUpReact()

/** Shows a count, and gives the renders so far and a way to ask for another outside `act`. */
function showCounter(log) {
  let setCount
  show(() => {
    const [count, set] = useState(0)
    setCount = set
    log.push(`render ${count}`)
    return createElement('p', null, 'counter')
  })
  return () => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = false
    setCount(1)
  }
}

async function rendersAfterFind() {
  const log = []
  showCounter(log)()
  await screen.findByText('counter')
  const seen = [...log]
  // biome-ignore lint/correctness/useHookAtTopLevel: it is no React hook
  timers.useRealTimers()
  await sleep(20)
  cleanup()
  return seen
}

async function orderBesideTimer() {
  const log = []
  const update = showCounter(log)
  setTimeout(() => log.push('timer'), 0)
  update()
  while (log.length < 3) await sleep(5)
  return log
}

test("a findBy that succeeds at once brings no render that Jest's fake timers do not", async () => {
  timers.useFakeTimers()
  const expected = await rendersAfterFind()
  useFrozenTime('2020-01-01', { timers: 'manual' })
  expect([await rendersAfterFind(), expected]).toEqual([['render 0'], ['render 0']])
})

test('a findBy that had to wait lets the effects of that render through, as they do', async () => {
  useFrozenTime('2020-01-01', { timers: 'manual' })
  let settled = false
  show(() => {
    const [step, setStep] = useState(0)
    settled = step === 2
    useEffect(() => {
      if (step === 0) setTimeout(() => setStep(1), 500)
      else setStep(2)
    }, [step])
    return createElement('p', null, step > 0 ? 'ready' : 'loading')
  })
  await screen.findByText('ready')
  expect(settled).toBe(true)
})

test('a render follows an earlier zero timer, as it does with no clock', async () => {
  const expected = await orderBesideTimer()
  useFrozenTime('2020-01-01')
  await sleep(1)
  expect(await orderBesideTimer()).toEqual(expected)
  expect(expected).toEqual(['render 0', 'timer', 'render 1'])
})
