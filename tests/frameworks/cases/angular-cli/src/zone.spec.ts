import 'zone.js/plugins/vitest-patch'
import { NgZone } from '@angular/core'
import { fakeAsync, TestBed, tick } from '@angular/core/testing'
import { useFrozenTime } from 'stilltime/vitest'

useFrozenTime('2020-01-01')

it('fakeAsync starts from the frozen date', fakeAsync(() => {
  tick(1000)
  expect(new Date().toISOString()).toBe('2020-01-01T00:00:01.000Z')
}))

it("a timer runs in Angular's zone, also after a refresh", async ({ time }) => {
  const zone = TestBed.inject(NgZone)
  const seen: boolean[] = []
  const timer = zone.run(() => setTimeout(() => seen.push(NgZone.isInAngularZone()), 60_000))
  expect(zone.hasPendingMacrotasks).toBe(true)
  await time.advance('1 minute')
  expect(zone.hasPendingMacrotasks).toBe(false)
  ;(timer as unknown as { refresh(): void }).refresh()
  await time.advance('1 minute')
  expect(seen).toEqual([true, true])
})
