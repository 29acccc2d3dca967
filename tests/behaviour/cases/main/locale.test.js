import { useFrozenTime } from '@stilltime/adapter'
import { describe, expect, test } from './runner.js'

// Made as the file loads, before any clock.
const kept = new Intl.NumberFormat()
const prices = () => [(1234.5).toLocaleString(), kept.format(1234.5)]
const MACHINE = prices()

describe('a declared locale', () => {
  const time = useFrozenTime('2020-01-31', { locale: 'de_DE.UTF-8' })
  const whileCollecting = time.locale

  test('is the default, until the test sets another', () => {
    expect([whileCollecting, time.locale, ...prices()]).toEqual(['de-DE', 'de-DE', '1.234,5', '1.234,5'])
    time.setLocale('sv-SE')
    expect([new Date().toLocaleDateString(), 'ä'.localeCompare('z')]).toEqual(['2020-01-31', 1])
  })

  test('is that of a nested clock', () => {
    useFrozenTime('2021-01-31')
    expect(new Date().toLocaleDateString()).toBe('31.1.2021')
  })
})

test('a later test has the machine’s', () => expect(prices()).toEqual(MACHINE))
