import { createClock } from '@stilltime/core'
import {
  findFaketime,
  parseDuration,
  readingOf,
  resolveLocale,
  resolveZone,
  show,
  spanToMs,
} from '@stilltime/core/launcher'
import { type Command, readArguments } from '../arguments.ts'
import { Refusal } from '../refusal.ts'
import { readFactor } from '../slow/task.ts'
import { asClockText } from '../when.ts'
import type { RunMoment } from './moment.ts'
import type { Range } from './plan.ts'

const EXAMPLE = 'stilltime hunt -- npm test'
const OPTIONS = {
  until: 'string',
  zones: 'string',
  locales: 'string',
  slow: 'optional number',
  jobs: 'string',
  timeout: 'string',
  shard: 'string',
  json: 'boolean',
  native: 'boolean',
} as const
const MAX_TIMER_MS = 2 ** 31 - 1
const MIN_TIMEOUT_MS = 100
const LAST_YEAR = 9998
const DEFAULT_FACTOR = 5
const NOT_WITH_SLOW = ['until', 'zones', 'locales', 'shard', 'native'] as const

/** A checked call of `stilltime hunt`. */
export interface HuntOptions extends Range {
  readonly command: Command
  readonly locales: readonly string[]
  /** The largest factor to try, in a hunt for tests that need a fast machine. */
  readonly slow: number | undefined
  readonly jobs: number
  readonly timeoutMs: number | undefined
  /** `index` counts from 1. */
  readonly shard: { readonly index: number; readonly count: number }
  readonly json: boolean
  readonly native: boolean
}

function machineZone(): string {
  try {
    return resolveZone(resolveZone('system').id).id
  } catch {
    // TZ can hold a name, such as CET, that is no zone to `--zone`.
    return 'UTC'
  }
}

function readHorizon(text: string, present: RunMoment): RunMoment {
  const { zone } = present
  const when = /^\s*[\d.]+\s*(?:y|yrs?|years?|mo|months?|w|weeks?|d|days?)\s*$/i.test(text) ? `+${text.trim()}` : text
  const date = readingOf('--until', () => createClock(asClockText(when, zone), { zone }).now())
  if (date.getTime() <= present.epochMs || date.getUTCFullYear() > LAST_YEAR) {
    throw new Refusal(`--until: ${show(text)} is not between now and the year ${LAST_YEAR}. Try '+2 years'.`)
  }
  return { epochMs: Math.ceil(date.getTime() / 1000) * 1000, zone, reason: 'the end of the hunt' }
}

function readZones(text: string): string[] {
  if (/^\s*none\s*$/i.test(text)) return []
  const names = text.split(',').filter((name) => name.trim() !== '')
  if (names.length === 0)
    throw new Refusal(`--zones: ${show(text)} names no zone. Try Europe/Paris,Asia/Tokyo, or none.`)
  const zones = names.map((name) => readingOf('--zones', () => resolveZone(name)))
  return [...new Set(zones.map((zone) => (zone.kind === 'system' ? machineZone() : zone.id)))]
}

function readLocales(text: string): string[] {
  const names = text.split(',').filter((name) => name.trim() !== '')
  if (names.length === 0) throw new Refusal(`--locales: ${show(text)} names no locale. Try de-DE,ar-EG.`)
  const tags = names.map((name) => readingOf('--locales', () => resolveLocale(name)))
  // The run at the present has the machine's.
  return [...new Set(tags)].filter((tag) => tag !== 'system')
}

function readSlow(given: string | true, options: object): number {
  const other = NOT_WITH_SLOW.find((name) => name in options)
  if (other)
    throw new Refusal(`--slow hunts at the present, in place of dates, so --${other} has no use. Drop one of them.`)
  const factor = given === true ? DEFAULT_FACTOR : readFactor(given)
  if (factor > 1) return factor
  throw new Refusal(`--slow: ${show(given)} is this machine's own speed. Give the largest factor to try, such as 5.`)
}

function readJobs(text: string): number {
  if (/^\s*[1-9]\d*\s*$/.test(text)) return Number(text)
  throw new Refusal(`--jobs: ${show(text)} is not a whole number above 0. Give the number of runs at a time.`)
}

function readTimeoutMs(text: string): number {
  // A bare number is milliseconds, as it is to every runner's own --timeout.
  const span = readingOf('--timeout', () => parseDuration(/^\s*\d+\s*$/.test(text) ? Number(text) : text))
  const timeoutMs = spanToMs(span, 0, resolveZone('UTC'))
  if (timeoutMs >= MIN_TIMEOUT_MS) return Math.min(timeoutMs, MAX_TIMER_MS)
  throw new Refusal(`--timeout: ${show(text)} is ${timeoutMs} ms, too short for any run. Give a unit, as in 90s or 5m.`)
}

function readShard(text: string): HuntOptions['shard'] {
  const [index = 0, count = 0] = /^\s*(\d+)\s*\/\s*(\d+)\s*$/.exec(text)?.slice(1).map(Number) ?? []
  if (index >= 1 && index <= count) return { index, count }
  throw new Refusal(`--shard: ${show(text)} is not a share. Write i/n with i from 1 to n, as in 2/4.`)
}

/** Checks the arguments of `stilltime hunt`. Undefined if they ask for help. */
export function readHuntOptions(args: readonly string[]): HuntOptions | undefined {
  const call = readArguments(args, OPTIONS, EXAMPLE)
  if (!call) return undefined
  const { until = '+10 years', zones, jobs = '1', timeout, shard = '1/1', json = false, native = false } = call.options
  const slow = call.options.slow === undefined ? undefined : readSlow(call.options.slow, call.options)
  if (native) readingOf('--native', () => findFaketime({ epochMs: 0, speed: 1 }))
  const present = { epochMs: Date.now(), zone: machineZone(), reason: 'the present' }
  return {
    command: call.command,
    present,
    horizon: readHorizon(until, present),
    zones: zones === undefined ? undefined : readZones(zones),
    locales: call.options.locales === undefined ? [] : readLocales(call.options.locales),
    slow,
    jobs: readJobs(jobs),
    timeoutMs: timeout === undefined ? undefined : readTimeoutMs(timeout),
    shard: readShard(shard),
    json,
    native,
  }
}
