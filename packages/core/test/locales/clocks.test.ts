import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createContext, runInContext } from 'node:vm'
import { Worker } from 'node:worker_threads'
import { configure, createClock, freeze, install, real, withTime } from '@stilltime/core'
import { JSDOM } from 'jsdom'
import { DateTime, Settings } from 'luxon'
import { describe, expect, onTestFinished, test } from 'vitest'
import { scriptFolder } from '../node-script.ts'

const number = () => (1234.5).toLocaleString()
const MACHINE = { locale: Intl.DateTimeFormat().resolvedOptions().locale, number: number() }
const [GERMAN, ARABIC] = ['1.234,5', '١٬٢٣٤٫٥']

describe('the name', () => {
  test.for([
    ['de-DE', 'de-DE'],
    ['de_DE', 'de-DE'],
    ['DE_de.utf-8', 'de-DE'],
    [' de_DE.ISO-8859-15@euro\n', 'de-DE'],
    ['fil', 'fil'],
    ['en-UK', 'en-GB'],
    ['ZH-hant-tw', 'zh-Hant-TW'],
    ['es_419', 'es-419'],
    ['sr_RS.UTF-8@latin', 'sr-Latn-RS'],
    ['en-US-u-hc-h23', 'en-US-u-hc-h23'],
    ['C.UTF-8', 'en-US'],
    ['System', MACHINE.locale],
  ])('%j is %s', ([locale, tag]) => {
    expect(createClock(0, { locale }).locale).toBe(tag)
  })

  test.for([
    ['de-DR', 'de-DE'],
    ['en-USA', 'en-US'],
    ['de-germany', 'de-DE'],
    ['french_canada', 'fr-CA'],
    ['de DE', 'de-DE'],
    ['deDE', 'de-DE'],
    ['ed-DE', 'de-DE'],
    ['jp', 'ja-JP'],
    ['cn-CN', 'zh-CN'],
    ['German', 'de-DE'],
    ['thai', 'th-TH'],
    ['français', 'fr-FR'],
    ['portugese', 'pt-BR'],
    ['default', 'system'],
  ])('%j is refused, with %s as a suggestion', ([locale, meant]) => {
    expect(() => freeze(0, { locale })).toThrow(
      expect.objectContaining({
        code: 'INVALID_LOCALE',
        message: `'${locale}' is an unknown locale. Did you mean '${meant}'?`,
      }),
    )
  })

  test.for([[''], ['xx-YY'], ['und'], [5], [null], [['de']]])('%j is refused, and changes nothing', ([locale]) => {
    using time = freeze(0, { locale: 'de-DE' })
    expect(() => time.setLocale(locale)).toThrow(/Use a language and a region, such as 'de-DE'/)
    expect(number()).toBe(GERMAN)
  })
})

test('setLocale changes the locale and nothing else', () => {
  using time = freeze('2020-01-31 15:00', { zone: 'Asia/Tokyo' })
  expect([time.locale, number()]).toEqual([MACHINE.locale, MACHINE.number])
  time.setLocale('de_DE')
  expect([time.locale, number(), new Date().toLocaleString()]).toEqual(['de-DE', GERMAN, '31.1.2020, 15:00:00'])
  time.setLocale('system')
  expect([time.locale, number()]).toEqual([MACHINE.locale, MACHINE.number])
})

test('a clock takes the locale that it is given, else that of the clock around it, else the configured one', () => {
  configure({ locale: 'de-DE' })
  onTestFinished(() => configure({ locale: undefined }))
  expect(withTime(0, number)).toBe(GERMAN)
  expect(withTime(0, () => withTime(0, number), { locale: 'ar-EG' })).toBe(ARABIC)
  expect(withTime(0, () => withTime(0, number), { locale: 'system' })).toBe(MACHINE.number)
  expect(number()).toBe(MACHINE.number)
})

test('real.run has the machine’s locale, and an injected clock touches no global', () => {
  using _time = freeze(0, { locale: 'de-DE' })
  expect(real.run(number)).toBe(MACHINE.number)
  expect(createClock(0).locale).toBe(MACHINE.locale)
  createClock(0, { locale: 'sv' }).setLocale('ar-EG')
  expect(number()).toBe(GERMAN)
})

test('concurrent clocks each have their own, through one formatter', async () => {
  onTestFinished(install())
  const shared = new Intl.NumberFormat()
  async function read() {
    await new Promise(setImmediate)
    return [number(), shared.format(1234.5)]
  }
  const all = await Promise.all(['de-DE', 'ar-EG', undefined].map((locale) => withTime(0, read, { locale })))
  expect(all).toEqual([GERMAN, ARABIC, MACHINE.number].map((text) => [text, text]))
})

test('a formatter keeps the options that it was made with', () => {
  using time = freeze(0, { locale: 'de-DE' })
  const options = { style: 'percent' }
  const formatter = new Intl.NumberFormat(undefined, options)
  options.style = 'decimal'
  time.setLocale('tr-TR')
  expect(formatter.format(0.5)).toBe('%50')
})

test('without a locale the methods stay native, and after one they are again', () => {
  const natives = () => [''.localeCompare, (0).toLocaleString, Intl.NumberFormat, Intl.PluralRules.prototype.select]
  const before = natives()
  const time = freeze(0)
  expect(natives()).toEqual(before)
  time.setLocale('de-DE')
  expect(natives().map(String)).toEqual(before.map(String))
  time.restore()
  expect(natives()).toEqual(before)
})

test('Luxon takes it for the system’s', () => {
  using _time = freeze('2020-01-31', { locale: 'de-DE' })
  Settings.resetCaches()
  onTestFinished(() => Settings.resetCaches())
  expect(DateTime.now().toLocaleString(DateTime.DATE_HUGE)).toBe('Freitag, 31. Januar 2020')
})

test.for([undefined, 'outside-only'])('a jsdom window whose runScripts is %s has its own', (runScripts) => {
  const { window } = new JSDOM('', { runScripts })
  const time = freeze('2020-01-31', { global: window, locale: 'de-DE' })
  expect([window.navigator.language, ...window.navigator.languages]).toEqual(['de-DE', 'de-DE'])
  expect(new window.Intl.NumberFormat().format(1234.5)).toBe(GERMAN)
  expect(new window.Date().toLocaleDateString()).toBe('31.1.2020')
  expect([number(), new Intl.NumberFormat().format(1234.5)]).toEqual([MACHINE.number, MACHINE.number])
  time.restore()
  expect(window.navigator.language).toBe('en-US')
})

test('a vm context has its own', () => {
  const context = createContext()
  using _time = freeze(0, { global: context, locale: 'de-DE' })
  expect([runInContext('1234.5.toLocaleString()', context), number()]).toEqual([GERMAN, MACHINE.number])
})

const { cwd } = scriptFolder({
  'answer.cjs': `const port = require('worker_threads').parentPort ?? process
    const kept = new Intl.NumberFormat()
    const send = (port.postMessage ?? port.send).bind(port)
    // Sorting is a burst of calls, after which the next change must still be seen.
    const sort = () => Array.from({ length: 500 }, (_, index) => String(index % 7)).sort((a, b) => a.localeCompare(b))
    port.on('message', () => send([1234.5.toLocaleString(), kept.format(1234.5), sort().length]))`,
})

test.for([
  ['process', (file) => fork(file), 'send', 'kill'],
  ['worker', (file) => new Worker(file), 'postMessage', 'terminate'],
])(
  'a %s follows each change, though it was started before any',
  async ([, start, send, end]) => {
    using time = freeze(0, { children: true, timers: 'real' })
    const child = start(join(cwd, 'answer.cjs'))
    onTestFinished(() => void child[end]())
    for (const [locale, text] of [
      ['system', MACHINE.number],
      ['de-DE', GERMAN],
      ['ar-EG', ARABIC],
      [undefined, MACHINE.number],
    ]) {
      if (locale) time.setLocale(locale)
      else time.restore()
      child[send]('')
      expect((await once(child, 'message'))[0]).toEqual([text, text, 500])
    }
  },
  60_000,
)
