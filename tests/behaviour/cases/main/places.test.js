import { freeze, real, useFrozenTime, useRunningTime } from '@stilltime/adapter'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from './runner.js'
import { day, errorOf, expectRealTime, iso } from './support.js'

describe('invoices', () => {
  useFrozenTime('2020-01-01')

  test('fall due after 30 days', async ({ time }) => {
    const dueMs = Date.now() + 30 * 86_400_000
    let reminded = false
    setTimeout(() => (reminded = true), 7 * 86_400_000)
    await time.advance('30 days')
    expect([Date.now() >= dueMs, reminded, iso()]).toEqual([true, true, '2020-01-31T00:00:00.000Z'])
  })

  test('start on a fresh clock, at the date typed', () => {
    expect([iso(), new Date().getDate()]).toEqual(['2020-01-01T00:00:00.000Z', 1])
  })

  test("get dates, lists and errors of the test's own realm", async ({ time }) => {
    expect(time.now()).toBeInstanceOf(Date)
    expect(time.pending()).toStrictEqual([])
    expect(await errorOf(() => time.advance('soon'))).toBeInstanceOf(Error)
  })
})

describe('a call in a describe body', () => {
  const seen = []
  beforeAll(() => void seen.push(`beforeAll ${day()}`))
  const time = useFrozenTime('2020-01-01')
  const { advance } = time
  const typed = time.today()
  let movedEarly
  try {
    time.shift('1 day')
  } catch (error) {
    movedEarly = error
  }

  describe('with hooks', () => {
    beforeEach(() => void seen.push(`beforeEach ${day()}`))
    afterEach(() => void seen.push(`afterEach ${day()}`))
    afterAll(() => void seen.push(`afterAll ${day()}`))

    test("gives a handle to the calling test's clock", async () => {
      await advance('1 day')
      expect([time.today(), day(), time.zone]).toEqual(['2020-01-02', '2020-01-02', 'UTC'])
    })
  })

  describe('afterwards', () => {
    test('has shown every hook its time', () => {
      expect(seen).toEqual([
        'beforeAll 2020-01-01',
        'beforeEach 2020-01-01',
        'afterEach 2020-01-02',
        'afterAll 2020-01-01',
      ])
    })

    test('can be read in the body, but not moved', () => {
      expect([typed, movedEarly.code]).toEqual(['2020-01-01', 'NO_CLOCK'])
    })

    test('can be restored early, twice', async () => {
      time.restore()
      time.restore()
      await expectRealTime()
      expect((await errorOf(() => time.advance(1))).code).toBe('CLOCK_ENDED')
    })
  })

  describe('inside another', () => {
    useFrozenTime('2021-01-01')
    test('wins, for the outer handle too', () => expect([day(), time.today()]).toEqual(['2021-01-01', '2021-01-01']))
  })

  describe('with a relative time', () => {
    const inBody = useFrozenTime('+2 days').today()
    beforeAll(() => expect(day()).toBe('2020-01-03'))
    test('counts from the outer call, once', () => expect([day(), inBody]).toEqual(['2020-01-03', '2020-01-03']))
  })
})

describe('a Date given in a describe body', () => {
  const date = new Date('2020-01-01T12:00Z')
  useFrozenTime(date)
  date.setUTCFullYear(2000)
  test('is copied at the call', () => expect(day()).toBe('2020-01-01'))
})

describe('a function given in a describe body', () => {
  let calls = 0
  useFrozenTime(() => `2020-01-0${++calls}`)
  test('is called for a test', () => expect(day()).toBe('2020-01-01'))
  test('and again for the next', () => expect(day()).toBe('2020-01-02'))
})

describe('a call in a test', () => {
  test('lasts for that test', () => {
    useFrozenTime('2020-06-01T09:00', { zone: 'Asia/Tokyo' })
    expect([iso(), new Date().getHours()]).toEqual(['2020-06-01T00:00:00.000Z', 9])
  })
  test('and no longer', expectRealTime)

  test('can let time run', async () => {
    useRunningTime('2020-01-01')
    await real.sleep(5)
    expect(day()).toBe('2020-01-01')
    expect(Date.now()).toBeGreaterThan(Date.UTC(2020, 0, 1))
  })

  test('is followed by a `time` that was asked for earlier', async ({ time }) => {
    useFrozenTime('2020-01-01')
    await time.advance('1 day')
    expect(iso()).toBe('2020-01-02T00:00:00.000Z')
  })

  test('refuses bad input, and leaves time as it was', async () => {
    expect((await errorOf(() => useFrozenTime(new Date(Number.NaN)))).code).toBe('INVALID_TIME')
    expect((await errorOf(() => useFrozenTime('2020-01-01', { zome: 'UTC' }))).code).toBe('UNKNOWN_OPTION')
    await expectRealTime()
  })
})

describe('bad input in a describe body', () => {
  const refused = errorOf(() => useFrozenTime('01/02/2020'))
  test('is refused at the call', async () => {
    expect((await refused).code).toBe('AMBIGUOUS_TIME')
    await expectRealTime()
  })
})

describe('a call in beforeEach', () => {
  const seen = []
  beforeEach(() => void useFrozenTime('2020-03-01'))
  afterEach(() => void seen.push(day()))
  test('gives the test its clock', ({ time }) => time.shift('1 day'))
  test('lasts through afterEach, and starts afresh', () =>
    expect([...seen, day()]).toEqual(['2020-03-02', '2020-03-01']))
})

for (const [name, start] of Object.entries({ useFrozenTime, freeze })) {
  describe(`${name} in beforeAll`, () => {
    let atEnd
    describe('inside a block with a time of its own', () => {
      useFrozenTime('2019-01-01')
      describe('the inner block', () => {
        beforeAll(() => void start('2020-01-01'))
        afterAll(() => {
          atEnd = day()
        })
        test('has one clock', ({ time }) => time.advance('1 day'))
        test('which the next test finds as it was left', () => expect(day()).toBe('2020-01-02'))
      })
    })
    describe('after the block', () => {
      test('the clock has lasted through afterAll, and ended', async () => {
        expect(atEnd).toBe('2020-01-02')
        await expectRealTime()
      })
    })
  })
}

describe('a test with no call', () => {
  test('freezes the present by asking for `time`', async ({ time }) => {
    const frozenMs = Date.now()
    await real.sleep(5)
    expect([Date.now(), time.now().getTime()]).toEqual([frozenMs, frozenMs])
    expect(Math.abs(frozenMs - real.now())).toBeLessThan(60_000)
  })
  test('runs on real time if it asks for nothing', expectRealTime)
})
