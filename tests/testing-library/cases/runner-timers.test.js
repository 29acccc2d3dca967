// needs: timer-api
import { useFrozenTime } from '@stilltime/adapter'
import { act, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { Form, Late, setUpReact, show, T } from './components.js'
import { afterEach, describe, expect, test, timers } from './runner.js'

setUpReact()
afterEach(() => void timers.useRealTimers())

describe("with a clock of ours, after the runner's useFakeTimers", () => {
  useFrozenTime('2020-01-01')

  test('a wait moves the clock', async () => {
    timers.useFakeTimers()
    show(Late, { afterMs: 3000 })
    await screen.findByText('ready')
    expect(Date.now() - T).toBe(3000)
  })

  test('so does one that began before the call', async () => {
    show(Late, { afterMs: 3000 })
    const finding = screen.findByText('ready')
    timers.useFakeTimers()
    await finding
    expect(Date.now() - T).toBe(3000)
  })

  test("user-event may be given the runner's advance", async () => {
    timers.useFakeTimers()
    show(Form)
    await userEvent.setup({ advanceTimers: timers.advanceTimersByTime }).click(screen.getByText('save'))
    expect(screen.getByRole('button').textContent).toBe('saved')
  })

  test('nothing tells other libraries that Jest is faking time', () => {
    timers.useFakeTimers()
    expect(['jest' in globalThis, 'clock' in setTimeout]).toEqual([false, false])
  })
})

describe('with no clock of ours', () => {
  test('a wait is on real time', async () => {
    show(Late, { afterMs: 20 })
    expect((await screen.findByText('ready')).tagName).toBe('P')
  })

  test("the runner's fake timers move a component", () => {
    timers.useFakeTimers()
    show(Late, { afterMs: 60_000 })
    act(() => void timers.advanceTimersByTime(60_000))
    expect(document.body.textContent.trim()).toBe('ready')
  })
})
