import { freeze, real, withTime } from '@stilltime/core'
import { currentTime, openScope } from '@stilltime/core/adapter'
import { describe, expect, test } from 'vitest'
import { frozen, serve, sinceT, sleep, T, T_MS, thrownBy, withCode } from '../support/clocks.ts'

const year = () => new Date().getFullYear()
const realYear = new Date().getFullYear()

describe('withTime', () => {
  test('leaves on real time the work of a `real.run` that outlasts it', async () => {
    frozen()
    let work
    withTime('2001-01-01', () =>
      withTime('2002-01-01', () => {
        work = real.run(() => sleep(1).then(year))
      }),
    )
    expect([await work, year()]).toEqual([realYear, 2020])
  })

  test('returns a synchronous result as it is, and ends the clock even if the body throws', () => {
    expect(withTime(T, year)).toBe(2020)
    expect(() => withTime(T, () => JSON.parse('{'))).toThrow(SyntaxError)
    expect(year()).toBe(realYear)
  })

  test('gives each of 200 interleaved bodies its own time, zone and timers', async () => {
    const seen = await Promise.all(
      Array.from({ length: 200 }, (_, index) =>
        withTime(
          `${2000 + index}-01-01`,
          async (time) => {
            const woken = sleep(1000 + index).then(() => Date.now())
            await real.sleep(index % 7)
            const waiting = time.pending().length
            await time.advance('1h')
            return [year(), new Date().getTimezoneOffset(), waiting, (await woken) % 60_000]
          },
          { zone: { offsetMinutes: index + 1 }, timers: 'manual' },
        ),
      ),
    )
    expect(seen).toEqual(seen.map((_, index) => [2000 + index, -index - 1, 1, 1000 + index]))
  })

  test('is unseen by its caller, and work that outlives it sees the clock around it', async () => {
    frozen()
    let late
    const done = withTime('2030-01-01', async () => {
      late = real.sleep(20).then(year)
      await null
    })
    expect(year()).toBe(2020)
    await done
    expect(await late).toBe(2020)
  })

  test('runs a lazy thenable inside the scope', async () => {
    // biome-ignore lint/suspicious/noThenProperty: query builders are such objects
    expect(await withTime(T, () => ({ then: (resolve) => resolve(year()) }))).toBe(2020)
  })

  test('ends a clock that was started inside it', () => {
    withTime(T, () => void freeze('2030-01-01'))
    expect(year()).toBe(realYear)
  })

  test('says so when its arguments are in the wrong order', () => {
    expect(thrownBy(() => withTime(T, { zone: 'UTC' }, year))).toMatchObject(withCode('INVALID_ARGUMENT'))
  })
})

describe('real.run', () => {
  test('gives its async context real time and real timers, and nobody else', async () => {
    const time = frozen({ timers: 'manual' })
    const inside = real.run(() => sleep(5).then(year))
    expect([year(), time.pending()]).toEqual([2020, []])
    expect(await inside).toBe(realYear)
    expect(real.run(() => withTime('2030-01-01', year))).toBe(2030)
  })
})

describe('a runner’s scopes', () => {
  test('code with no context sees the one test now running, and none when two overlap', async () => {
    const url = await serve((_, response) => response.end(String(year())))
    const ask = async () => Number(await (await fetch(url)).text())
    const file = openScope('block')
    const first = openScope('test', file)
    first.run(() => freeze(T))
    expect(await ask()).toBe(2020)
    const second = openScope('test', file)
    second.run(() => freeze('2030-01-01'))
    expect([await ask(), first.run(year), second.run(year)]).toEqual([realYear, 2020, 2030])
    first.close()
    expect([await ask(), first.run(year)]).toEqual([2030, 2030])
    file.close()
    expect(year()).toBe(realYear)
  })

  test('an abandoned test can neither start nor reach a later test’s clock', () => {
    const abandoned = openScope('test')
    abandoned.close({ abandoned: true })
    const later = openScope('test')
    later.run(() => freeze(T))
    for (const action of [() => freeze('2030-01-01'), currentTime]) {
      expect(thrownBy(() => abandoned.run(action))).toMatchObject(withCode('TEST_ENDED'))
    }
    expect([Date.now(), sinceT()]).toEqual([T_MS, 0])
    later.close()
  })
})
