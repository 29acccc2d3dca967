import { NgZone } from '@angular/core'
import { TestBed } from '@angular/core/testing'
import { waitFor } from '@testing-library/dom'
import { test, useFrozenTime } from 'stilltime/jest'

useFrozenTime('2020-01-01', { timers: 'manual' })

test('waitFor lets time pass', async () => {
  const fired = jest.fn()
  TestBed.inject(NgZone).run(() => setTimeout(fired, 300))
  await waitFor(() => expect(fired).toHaveBeenCalled())
})

test('a waiting timer is listed with the line that set it', ({ time }) => {
  TestBed.inject(NgZone).run(() => setTimeout(() => {}, 60_000))
  expect(time.pending()).toContainEqual({
    kind: 'setTimeout',
    dueIn: 60_000,
    site: expect.stringContaining('waits.spec.ts'),
  })
})
