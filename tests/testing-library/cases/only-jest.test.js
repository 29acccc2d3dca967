// needs: jest
import { screen } from '@testing-library/react'
import { Late, setUpReact, show } from './components.js'
import { expect, test, timers } from './runner.js'

setUpReact()

test("with no clock of ours, a wait still moves Jest's fake timers", async () => {
  timers.useFakeTimers({ now: 0 })
  show(Late, { afterMs: 60_000 })
  await screen.findByText('ready', {}, { timeout: 120_000, interval: 10_000 })
  expect(Date.now()).toBe(60_000)
  timers.useRealTimers()
})
