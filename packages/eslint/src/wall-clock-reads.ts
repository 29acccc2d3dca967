// The calls that read the wall clock, in the platform and in date libraries.
import type * as ES from 'estree'
import { keyOf } from './origins.ts'

type Arguments = readonly ES.Node[]

export interface WallClockRead {
  /** Matches an origin's root and steps, joined by spaces. */
  readonly callee: RegExp
  /** Absent for a function that always reads, so that handing it on counts too. */
  readonly when?: (args: Arguments, isNew: boolean) => boolean
}

const isUndefined = (node: ES.Node | undefined): boolean =>
  node === undefined || (node.type === 'Identifier' && node.name === 'undefined')

const isEmpty = (node: ES.Node | undefined): boolean =>
  (node?.type === 'ArrayExpression' && node.elements.length === 0) ||
  (node?.type === 'ObjectExpression' && node.properties.length === 0)

const always = (): boolean => true
const withoutDate = ([date]: Arguments): boolean => isUndefined(date)
const withZoneAlone = (args: Arguments): boolean => args.length <= 1 && args[0]?.type !== 'SpreadElement'
const withOptionsAlone = ([first]: Arguments): boolean => first === undefined || first.type === 'ObjectExpression'

const withoutBase = ([options]: Arguments): boolean =>
  options === undefined ||
  (options.type === 'ObjectExpression' &&
    options.properties.every((one) => one.type === 'Property' && keyOf(one.key, one.computed) !== 'base'))

const MOMENT = String.raw`(?:globalThis moment|moment(?:-timezone)?(?:/\S+)?)`
const DAYJS = '(?:globalThis dayjs|dayjs(?:/esm)?)'
const EITHER = `(?:${MOMENT}|${DAYJS})`
const TEMPORAL = '(?:globalThis|@js-temporal/polyfill|temporal-polyfill)'
const DATE_FNS = [
  'is(?:Today|Tomorrow|Yesterday|Past|Future)',
  'isThis(?:Second|Minute|Hour|Week|ISOWeek|Month|Quarter|Year)',
  '(?:start|end)Of(?:Today|Tomorrow|Yesterday)',
  'formatDistanceToNow(?:Strict)?',
  'constructNow',
].join('|')

const read = (callee: string, when?: WallClockRead['when']): WallClockRead => ({
  callee: new RegExp(`^${callee}$`),
  ...(when && { when }),
})

export const WALL_CLOCK_READS: readonly WallClockRead[] = [
  read('globalThis Date now'),
  read('globalThis Date', (args, isNew) => !isNew || args.length === 0),
  read(String.raw`${TEMPORAL} Temporal Now (?:instant|(?:zoned|plain)\w+)`),
  read(String.raw`globalThis Intl DateTimeFormat \(\) format(?:ToParts)?`, withoutDate),
  read(`${EITHER}(?: utc)?`, (args) => withoutDate(args) || isEmpty(args[0])),
  read(`${MOMENT} now`),
  read(`${MOMENT} tz`, withZoneAlone),
  read(`${DAYJS} tz`, withoutDate),
  read(String.raw`${EITHER} .*\(\) (?:fromNow|toNow|isToday|isTomorrow|isYesterday)`, always),
  read(
    String.raw`${EITHER} .*\(\) (?:calendar|diff|isBefore|isAfter|isSame|isSameOrBefore|isSameOrAfter)`,
    withoutDate,
  ),
  read('luxon (?:DateTime|Settings) now'),
  read('luxon DateTime (?:local|utc)', withOptionsAlone),
  read(String.raw`luxon DateTime .*\(\) diffNow`, always),
  read(String.raw`luxon DateTime .*\(\) toRelative(?:Calendar)?`, withoutBase),
  read(String.raw`date-fns(?:/\w+)?[ /](?:${DATE_FNS})`),
  read('@date-fns/(?:tz TZ|utc UTC)Date(?:Mini)?', (args) => args.length === 0),
  read('@date-fns/tz TZDate(?:Mini)? tz', withZoneAlone),
  read('@internationalized/date (?:now|today|isToday)'),
  read(String.raw`@js-joda/core \w+ now`, withoutDate),
  read('(?:lodash|lodash-es|underscore)[ /]now'),
]
