import { createRequire } from 'node:module'
import stilltime from '@stilltime/eslint'
import { ESLint } from 'eslint'
import { describe, expect, test } from 'vitest'
import { lint } from './lint.ts'

/** The text of each flagged node. */
const flagged = (code, file) =>
  lint('no-ambient-time', code, file).map(({ column, endColumn }) => code.slice(column - 1, endColumn - 1))

describe.each(['a.js', 'a.ts'])('in %s', (file) => {
  test.each([
    '«Date.now()»',
    '«new Date()».getTime()',
    'x = «new Date»',
    '«Date(2020)»',
    '«Date["now"]()»; «Date[`now`]()»; «Date?.now?.()»',
    '«globalThis.Date.now()»; «new window.Date()»; «self.globalThis.Date.now()»; «global.Date()»',
    'const { now } = Date; «now()»',
    'const { Date: D } = globalThis; «new D()»',
    'const now = Date.now; use({ «now» })',
    'use(«Date.now»); x = { at: «Date.now» }; «Date.now».call(Date)',
    'function f(now = «Date.now») { return now() }',
    'export const now = «Date.now»',
    'function f(Date) { return «globalThis.Date.now()» }',
    '{ const Date = fake } «Date.now()»',
    '«Temporal.Now.instant()»; «Temporal.Now.plainDateISO("UTC")»',
    'import { Temporal as T } from "@js-temporal/polyfill"; «T.Now.zonedDateTimeISO()»',
    'const format = new Intl.DateTimeFormat("en"); «format.format()»; format.format(date)',
    'import m from "moment"; «m()»; «m.utc()»; «m(undefined)»; «m([])»; «m(date).add(1, "d").fromNow()»',
    'const moment = require("moment-timezone"); «moment.tz("UTC")»; moment.tz(date, "UTC")',
    'import * as dayjs from "dayjs"; «dayjs.default()»; «dayjs(a).isBefore()»; dayjs(a).isBefore(b)',
    'import { DateTime } from "luxon"; «DateTime.now()»; «DateTime.local({ zone })»; «DateTime.fromISO(a).diffNow()»',
    'const { DateTime } = await import("luxon"); «DateTime.utc()»',
    'import { isPast as late } from "date-fns"; «late(date)»; dates.filter(«late»)',
    'import isToday from "date-fns/isToday"; «isToday(date)»',
    'import { today } from "@internationalized/date"; «today("UTC")»',
    'import _ from "lodash"; «_.now()»',
  ])('flags %s', (marked) => {
    const expected = [...marked.matchAll(/«(.*?)»/g)].map(([, text]) => text)
    expect(flagged(marked.replace(/[«»]/g, ''), file)).toEqual(expected)
  })

  test.each([
    'new Date(0); new Date(...parts); Date.parse(text); Date.UTC(2020); x instanceof Date',
    'function f(Date) { return [Date.now(), new Date()] }',
    'import { Date } from "./calendar"; new Date()',
    'class Date {} new Date()',
    'function f(window) { return window.Date.now() }',
    'clock.now(); other.Date.now(); performance.now(); Temporal.Now.timeZoneId()',
    'Date.now = fake; typeof Date.now',
    'const moment = () => 1; moment()',
    'import moment from "moment"; moment(date); moment.utc(date).format(); moment.duration(5)',
    'import { DateTime } from "luxon"; DateTime.local(2020, 1); DateTime.fromISO(a).toRelative({ base })',
    'import { isPast } from "./dates"; isPast(date)',
    'let a = b, b = a; a = a.next(); a()',
  ])('passes %s', (code) => {
    expect(flagged(code, file)).toEqual([])
  })
})

test('sees through TypeScript', () => {
  const code =
    'interface Date { x: 1 }; let a: typeof Date.now; (globalThis as any).Date!.now(); import m = require("moment"); m()'
  expect(flagged(code, 'a.ts')).toEqual(['(globalThis as any).Date!.now()', 'm()'])
})

test('says what to do', () => {
  expect(lint('no-ambient-time', 'Date.now()')[0].message).toBe(
    '`Date.now()` reads the wall clock. Take the date, or a `Clock`, as a parameter.',
  )
})

test.each([
  ['imported', stilltime],
  ['required', createRequire(import.meta.url)('@stilltime/eslint')],
])('the recommended configuration, %s, lets tests read the clock', async (_, plugin) => {
  const eslint = new ESLint({ overrideConfigFile: true, overrideConfig: plugin.configs.recommended })
  const code = 'Date.now(); test("a", async ({ time }) => { time.advance(1) })'
  const rulesIn = async (filePath) =>
    (await eslint.lintText(code, { filePath }))[0].messages.map(({ ruleId }) => ruleId)
  expect(await rulesIn('src/a.js')).toEqual(['stilltime/no-ambient-time', 'stilltime/await-advance'])
  expect(await rulesIn('src/a.test.js')).toEqual(['stilltime/await-advance'])
  expect(await rulesIn('test/a.js')).toEqual(['stilltime/await-advance'])
})
