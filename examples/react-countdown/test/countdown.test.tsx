import { act, render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { useFrozenTime } from 'stilltime/vitest'
import { beforeEach, expect, test, vi } from 'vitest'
import { Countdown } from '../src/countdown.tsx'

// biome-ignore lint/correctness/useHookAtTopLevel: it is no React hook, despite its name
useFrozenTime('2020-01-01', { timers: 'manual' })

// React reports an update outside `act` through `console.error`.
beforeEach(({ onTestFinished }) => {
  const error = vi.spyOn(console, 'error')
  onTestFinished(() => {
    const warnings = [...error.mock.calls]
    error.mockRestore()
    expect(warnings).toEqual([])
  })
})

async function start(seconds: number) {
  render(<Countdown seconds={seconds} />)
  await userEvent.click(screen.getByRole('button', { name: 'Start' }))
}

test('counts down as time passes', async ({ time }) => {
  await start(300)
  await act(() => time.advance('90 seconds'))
  expect(screen.getByRole('timer').textContent).toBe('3:30')
})

test('catches up after the laptop has slept', async ({ time }) => {
  await start(3600)
  await act(() => time.skip('45 minutes'))
  expect(screen.getByRole('timer').textContent).toBe('15:00')
})

test('ends on time, and stops ticking', async ({ time }) => {
  await start(10)
  const alert = await screen.findByRole('alert', {}, { timeout: 60_000 })
  expect(alert.textContent).toBe('Time is up')
  expect(time.now()).toEqual(new Date('2020-01-01T00:00:10Z'))
  expect(time.pending()).toEqual([])
})
