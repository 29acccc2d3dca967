import { realmOf } from '../scopes/engine.ts'
import { type Duration, isNegative, parseDuration, type Span, spanToMs } from '../values/duration.ts'
import { StilltimeError } from '../values/errors.ts'
import { resolveLocale } from '../values/locale.ts'
import { nearest } from '../values/nearest.ts'
import { show } from '../values/show.ts'
import { resolveZone, UTC, type Zone, type ZoneInput } from '../values/zone.ts'
import type { PendingPolicy, Settings, TimerMode } from '../virtual/settings.ts'
import { ignoring } from './ignore.ts'
import { isExclusion, strictIn } from './strict.ts'

/** How a clock behaves. `configure` sets project-wide defaults for these. */
export interface TimeOptions {
  /** The clock's zone. Default: the one that `when` names; UTC for other text; the machine's for a `Date` or number. */
  zone?: ZoneInput | undefined
  /** The default of `Intl` and the `toLocale…` methods, such as `'de-DE'`. Default: `'system'`, the machine's. */
  locale?: string | undefined
  /** When timers fire. Default: `'live'`, and `'manual'` for `createClock`. */
  timers?: TimerMode | undefined
  /** Each read returns the time, then moves the wall clock by this much. Default: reads move nothing. */
  step?: Duration | undefined
  /** What becomes of timers still waiting at the end. Default: `'keep'` in `live` mode, else `'drop'`. */
  pending?: PendingPolicy | undefined
  /** Package names or path patterns whose direct calls get real time. Default: none. */
  ignore?: string | RegExp | ReadonlyArray<string | RegExp> | undefined
  /**
   * `true` makes a read of the global wall clock from the project's own code throw. `{ in: ['src/**'] }` fails the test
   * at its end for any read that those files caused, through a library too. Default: false.
   */
  strict?: boolean | { in: string | RegExp | ReadonlyArray<string | RegExp> } | undefined
  /** Records every read, and every timer's call site. Default: false. */
  trace?: boolean | undefined
  /**
   * Makes worker threads and Node child processes follow the wall time and zone. With `{ timers: true }` their timers
   * follow too; with `'native'` or `{ native: true }`, the date of other programs. Default: false.
   */
  children?: boolean | 'native' | { timers?: boolean | undefined; native?: boolean | undefined } | undefined
  /** The folder of `stilltime run --shared`, whose processes then follow in date, zone and timers. Default: none. */
  shared?: string | false | undefined
  /** In a browser, makes the dedicated workers that a page starts follow in date, zone and timers. Default: false. */
  webWorkers?: boolean | undefined
  /** The realm to control: a `vm` context or a window. Default: `globalThis`. */
  global?: object | undefined
  /** Asynchronous moves let the real work that a timer started finish before the next one fires. Default: false. */
  awaitIo?: boolean | undefined
  /** How long, in real time, `awaitIo`, `auto` and `until` wait for work in flight before time jumps. Default: 1 s. */
  ioWait?: Duration | undefined
  /** How many timers `runAll`, `until` and `auto` fire in a row before they fail. Default: 100,000. */
  loopLimit?: number | undefined
  /** How fast a running clock and its timers go. Default: 1. */
  speed?: number | undefined
}

/** Options whose values have been checked. Only those given are present. */
export interface CheckedOptions {
  zone?: Zone
  locale?: string
  timers?: TimerMode
  step?: Span
  pending?: PendingPolicy
  ignore?: Settings['ignore']
  strict?: Settings['strict']
  trace?: boolean
  children?: false | { readonly timers: boolean; readonly native: boolean }
  shared?: string | false
  webWorkers?: boolean
  global?: object
  awaitIo?: boolean
  ioWait?: number
  loopLimit?: number
  speed?: number
}

type Check<Value> = (value: unknown, name: string) => Value

export function wrongOption(name: string, value: unknown, wanted: string): StilltimeError {
  return new StilltimeError('INVALID_OPTION', `The option \`${name}\` cannot be ${show(value)}. ${wanted}`)
}

function satisfying<Value>(accepts: (value: unknown) => boolean, wanted: string): Check<Value> {
  return (value, name) => {
    if (accepts(value)) return value as Value
    throw wrongOption(name, value, wanted)
  }
}

function oneOf<Word extends string>(...words: Word[]): Check<Word> {
  return (value, name) => {
    const word = typeof value === 'string' ? value.trim().toLowerCase() : undefined
    if (words.includes(word as Word)) return word as Word
    throw wrongOption(name, value, `Use one of ${words.map((choice) => `'${choice}'`).join(', ')}.`)
  }
}

const forwardSpan: Check<Span> = (value, name) => {
  const span = parseDuration(value)
  if (isNegative(span)) throw wrongOption(name, value, 'Give a duration that is not negative.')
  return span
}

const flag = satisfying<boolean>((value) => typeof value === 'boolean', 'Use true or false.')

function isObject(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Object]'
}

function isPattern(value: unknown): value is string | RegExp {
  return typeof value === 'string' ? value.trim() !== '' : Object.prototype.toString.call(value) === '[object RegExp]'
}

const CHECKS: { readonly [Name in keyof CheckedOptions]-?: Check<CheckedOptions[Name]> } = {
  zone: resolveZone,
  locale: resolveLocale,
  timers: oneOf('live', 'manual', 'auto', 'real'),
  step: forwardSpan,
  pending: oneOf('keep', 'drop', 'fail'),
  ignore: (value, name) => {
    const patterns: unknown[] = Array.isArray(value) ? value : [value]
    if (patterns.every(isPattern)) return patterns.length > 0 ? ignoring(patterns) : undefined
    throw wrongOption(name, value, "List package names, paths or regular expressions, such as ['pino', 'src/log/**'].")
  },
  strict: (value, name) => {
    if (typeof value === 'boolean') return value
    const patterns: unknown[] = Object.keys(Object(value)).join() === 'in' ? [(value as { in: unknown }).in].flat() : []
    if (patterns.every(isPattern) && !patterns.every(isExclusion)) return strictIn(patterns)
    throw wrongOption(name, value, "Use true or false, or name the files that may not read it: { in: ['src/**'] }.")
  },
  trace: flag,
  children: (value, name) => {
    if (typeof value === 'boolean') return value && { timers: false, native: false }
    if (typeof value === 'string' && value.trim().toLowerCase() === 'native') return { timers: false, native: true }
    const { timers = false, native = false, ...others } = Object(value)
    if (isObject(value) && Object.keys(others).length === 0) {
      return { timers: flag(timers, `${name}.timers`), native: flag(native, `${name}.native`) }
    }
    throw wrongOption(
      name,
      value,
      "Use true or false, or 'native' to reach programs other than Node too. For timers, use { timers: true, native: false }.",
    )
  },
  shared: satisfying(
    (value) => value === false || (typeof value === 'string' && value.trim() !== ''),
    "Name the folder that `stilltime run --shared` was given, such as '.clock'.",
  ),
  webWorkers: flag,
  global: (value, name) => checkGlobal(value, `The option \`${name}\``),
  awaitIo: flag,
  ioWait: (value, name) => spanToMs(forwardSpan(value, name), 0, UTC),
  loopLimit: satisfying((value) => Number.isSafeInteger(value) && Number(value) > 0, 'Give a whole number above 0.'),
  speed: satisfying(
    (value) => Number.isFinite(value) && Number(value) > 0,
    'Give a number above 0, such as 60 for a minute each second. To stop time, freeze it.',
  ),
}

/** What other tools call our options. */
const ELSEWHERE: Readonly<Record<string, string>> = {
  tz: 'Did you mean `zone`?',
  timezone: 'Did you mean `zone`?',
  tzoffset: 'Did you mean `zone`?',
  lang: 'Did you mean `locale`?',
  language: 'Did you mean `locale`?',
  now: 'Pass the time as the first argument.',
  running: 'For time that runs, use `travel` or `useRunningTime`.',
  tick: 'For time that runs, use `travel` or `useRunningTime`.',
  shouldadvancetime: 'For time that runs, use `travel` or `useRunningTime`.',
  tofake: "To control the date alone, use `timers: 'real'`.",
}

function unknownOption(name: string, alsoKnown: readonly string[]): StilltimeError {
  const known = [...alsoKnown, ...Object.keys(CHECKS)]
  const meant = nearest(name, known)
  const key = name.toLowerCase().replaceAll('_', '')
  const hint = Object.hasOwn(ELSEWHERE, key) ? ELSEWHERE[key] : meant && `Did you mean \`${meant}\`?`
  const wayOut = hint ?? `The options are ${known.join(', ')}.`
  return new StilltimeError('UNKNOWN_OPTION', `${show(name)} is not an option. ${wayOut}`)
}

export function checkGlobal(value: unknown, subject: string): object {
  if (typeof value === 'object' && value !== null && realmOf(value).global.Date !== undefined) return value
  throw new StilltimeError(
    'INVALID_OPTION',
    `${subject} cannot be ${show(value)}, which is not a global object. Pass a \`vm\` context or a window.`,
  )
}

export function checkIsOptions(options: unknown): asserts options is Record<string, unknown> {
  if (isObject(options)) return
  throw new StilltimeError(
    'INVALID_OPTION',
    `Options must be an object, not ${show(options)}. Write them as { zone: 'Europe/Paris' }.`,
  )
}

/** Other tools take their options first, and `readWhen` could only say that they are no date. */
export function refuseOptionsAsTime(when: unknown): void {
  if (typeof when !== 'object' || when === null || 'getTime' in when) return
  const names = Object.keys(when)
  if (names.length === 0 || !names.every((name) => name === 'now' || Object.hasOwn(CHECKS, name))) return
  throw new StilltimeError(
    'INVALID_TIME',
    `${show(when)} looks like options, but the time comes first. Pass a time, or \`undefined\` for the present, ` +
      'and the options last.',
  )
}

/** `alsoKnown` are options that the caller has taken out, for the error about a name that is near one. */
export function checkOptions(options: unknown, alsoKnown: readonly string[] = []): CheckedOptions {
  const checked: Record<string, unknown> = {}
  if (options === undefined) return checked
  checkIsOptions(options)
  for (const name of Object.keys(options)) {
    if (!Object.hasOwn(CHECKS, name)) throw unknownOption(name, alsoKnown)
    if (options[name] !== undefined) checked[name] = CHECKS[name as keyof CheckedOptions](options[name], name)
  }
  return checked
}

/** `speed` is the one in force: 0 for a frozen clock. */
export function settingsFrom(options: CheckedOptions, speed: number): Settings {
  return {
    timers: options.timers ?? 'live',
    pending: options.pending,
    speed,
    step: options.step,
    ignore: options.ignore,
    strict: options.strict ?? false,
    trace: options.trace ?? false,
    webWorkers: options.webWorkers ?? false,
    awaitIo: options.awaitIo ?? false,
    ioWaitMs: options.ioWait ?? 1000,
    loopLimit: options.loopLimit ?? 100_000,
  }
}
