import { NgZone } from '@angular/core'
import { fakeAsync, TestBed, tick, waitForAsync } from '@angular/core/testing'
import { freeze } from 'stilltime'
import { test as base, beforeEach, useFrozenTime } from 'stilltime/jest'

/** Counts seconds in the test's `NgZone`, which belongs to the zone in which it was first asked for. */
function startCounter() {
  const counter = { seconds: 0 }
  TestBed.inject(NgZone).run(() => setTimeout(() => counter.seconds++, 1000))
  return counter
}

const test = base.extend<{ price: number; zone: NgZone }>({
  price: async (_, use) => use(await Promise.resolve(5)),
  zone: async ({ price }, use) => use(price ? TestBed.inject(NgZone) : (undefined as never)),
})

const ticksASecond = () => {
  const counter = startCounter()
  tick(1000)
  expect(counter.seconds).toBe(1)
}

describe('with no clock', () => {
  test('fakeAsync works', fakeAsync(ticksASecond))

  test.each([1, 2])(
    'fakeAsync gets the row %i',
    fakeAsync((row: number) => expect([1, 2]).toContain(row)),
  )

  test('fakeAsync gets fixtures, which are built in its zone', fakeAsync(({
    zone,
    price,
  }: {
    zone: NgZone
    price: number
  }) => {
    expect([zone, price]).toEqual([TestBed.inject(NgZone), 5])
    ticksASecond()
  }))

  test('`done` is passed on', (done) => void setTimeout(done, 1))

  test('a clock refuses to start inside fakeAsync, and names it', fakeAsync(() => {
    expect(() => freeze('2020-01-01')).toThrow("inside zone.js's `fakeAsync`")
    expect(() => useFrozenTime('2020-01-01')).toThrow("inside zone.js's `fakeAsync`")
  }))

  it('the global `it` gets `time`', (async ({ time }: { time: { today(): string; set(when: string): void } }) => {
    time.set('2020-01-01')
    expect(new Date().getUTCFullYear()).toBe(2020)
  }) as never)
})

describe.each([
  ['our', beforeEach],
  ['the global', globalThis.beforeEach],
])('what %s beforeEach made', (_, hook) => {
  let hasWaited: boolean
  useFrozenTime('2020-01-01')
  hook(
    waitForAsync(() => {
      hasWaited = false
      TestBed.inject(NgZone).run(() => setTimeout(() => (hasWaited = true), 5))
    }),
  )

  test('follows tick', fakeAsync(() => {
    expect(hasWaited).toBe(true)
    ticksASecond()
    expect(new Date().toISOString()).toBe('2020-01-01T00:00:01.000Z')
  }))

  test("follows an advance, inside Angular's zone", async ({ time, price }) => {
    const seen: boolean[] = []
    TestBed.inject(NgZone).run(() => setTimeout(() => seen.push(NgZone.isInAngularZone()), price * 60_000))
    await time.advance('5 minutes')
    expect(seen).toEqual([true])
  })
})

describe('after a hook in fakeAsync', () => {
  useFrozenTime('2020-01-01', { timers: 'manual' })
  beforeEach(fakeAsync(() => tick(1000)))

  test("the date and the timers are the clock's, and Angular knows what is waiting", async ({ time }) => {
    const zone = TestBed.inject(NgZone)
    const fired = jest.fn()
    const interval = zone.run(() => setInterval(fired, 60_000))
    await time.advance('2 minutes')
    expect(new Date().toISOString()).toBe('2020-01-01T00:02:00.000Z')
    expect([fired.mock.calls.length, zone.hasPendingMacrotasks]).toEqual([2, true])
    clearInterval(interval)
    expect([time.pending(), zone.hasPendingMacrotasks]).toEqual([[], false])
  })
})
