import { real, useFrozenTime, withTime } from '@stilltime/adapter'
import { describe, expect, test } from './runner.js'

const T = Date.UTC(2023, 5, 1)

/** What the DOM takes the time to be. */
const stamps = () => [
  new File([], 'note.txt').lastModified,
  new Event('tick').timeStamp,
  new MouseEvent('click').timeStamp,
]

function setCookie(text) {
  // biome-ignore lint/suspicious/noDocumentCookie: it is what is tested
  document.cookie = text
}

describe("the DOM's own clock", () => {
  useFrozenTime('2023-06-01')

  test('keeps a cookie until it expires', ({ time }) => {
    setCookie('trial=yes; expires=Fri, 02 Jun 2023 00:00:00 GMT')
    expect(document.cookie).toBe('trial=yes')
    time.shift('25h')
    expect(document.cookie).toBe('')
  })

  test('counts down max-age', async ({ time }) => {
    setCookie('session=1; max-age=60')
    expect(document.cookie).toBe('session=1')
    await time.advance('61s')
    expect(document.cookie).toBe('')
  })

  test('stamps files and events', ({ time }) => {
    expect(stamps()).toEqual([T, T, T])
    time.shift('1s')
    expect(stamps()).toEqual([T + 1000, T + 1000, T + 1000])
    expect(new File([], 'old.txt', { lastModified: 5 }).lastModified).toBe(5)
  })

  test('follows withTime and real.run', () => {
    expect(withTime(new Date(7), stamps)).toEqual([7, 7, 7])
    expect(Math.min(...real.run(stamps))).toBeGreaterThan(Date.UTC(2025, 0))
  })

  test("leaves real time to the rest of Jest's process", () => {
    const outside = process.getBuiltinModule('vm').runInThisContext('() => [Date.now(), new Date().getTime()]')
    expect(Math.min(...outside())).toBeGreaterThan(Date.UTC(2025, 0))
  })
})

test('with no clock, the DOM is on real time', () => {
  expect(Math.min(...stamps())).toBeGreaterThan(Date.UTC(2025, 0))
})
