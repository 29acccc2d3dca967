import type { Zone } from '../values/zone.ts'
import { withDefaultLocale } from './default-locale.ts'
import { emulateOffset, formatWith, needsEmulation, type ZonedFormat } from './intl-offsets.ts'
import { type FormatOptions, mergeOptions, viewOptions } from './intl-options.ts'
import { asMethod } from './patcher.ts'
import type { WallRealm } from './wall-realm.ts'

type LocaleMethod = (this: unknown, locales: unknown, options: unknown) => string

const DATE = { year: 'numeric', month: 'numeric', day: 'numeric' }
const TIME = { hour: 'numeric', minute: 'numeric', second: 'numeric' }
const DATE_KEYS = ['weekday', 'year', 'month', 'day']
const TIME_KEYS = ['dayPeriod', 'hour', 'minute', 'second', 'fractionalSecondDigits']

/** What each method shows unless the options have one of its `keys`, or a style. */
const METHODS: Readonly<Record<string, { defaults: FormatOptions; keys: string[] }>> = {
  toLocaleString: { defaults: { ...DATE, ...TIME }, keys: [...DATE_KEYS, ...TIME_KEYS] },
  toLocaleDateString: { defaults: DATE, keys: DATE_KEYS },
  toLocaleTimeString: { defaults: TIME, keys: TIME_KEYS },
}

/** Makes `toLocaleString`, `toLocaleDateString` and `toLocaleTimeString` default to the zone and the locale. */
export function installDateLocaleShims(realm: WallRealm): void {
  const { context, machine, NativeDate, NativeFormat, epochMsOf, toNumber } = realm
  const { getCanonicalLocales } = context.global.Intl

  for (const [name, { defaults, keys }] of Object.entries(METHODS)) {
    function formatIn(zone: Zone, locales: unknown, options: FormatOptions): ZonedFormat {
      const isChosen = [...keys, 'dateStyle', 'timeStyle'].some((key) => options[key] !== undefined)
      const create = (timeZone: string): Intl.DateTimeFormat =>
        new NativeFormat(locales as string, mergeOptions(options, isChosen ? {} : defaults, { timeZone }))
      return needsEmulation(zone)
        ? emulateOffset(zone.offsetMsAt(0), create, toNumber)
        : formatWith(create(zone.intlId))
    }

    // V8 keeps its last formatter when there are no options, which makes such a call many times faster.
    let last: { zone: Zone; locales: unknown; format: ZonedFormat } | undefined

    function withOptions(native: LocaleMethod, date: unknown, zone: Zone, [given, options]: unknown[]): unknown {
      // Emulation needs the list a second time, and the caller's is to be read once.
      const locales = needsEmulation(zone) ? getCanonicalLocales(given as string) : given
      const read = mergeOptions()
      let isEmulated = false
      const view = viewOptions(options, (key, value) => {
        read[key] = value
        if (key !== 'timeZone') return value
        isEmulated = (value === undefined || value === zone.id) && needsEmulation(zone)
        if (isEmulated) return 'UTC'
        return value === undefined ? zone.intlId : value
      })
      // Even where its answer is not used, the native is what reads and checks the arguments.
      const text = native.call(date, locales, view)
      return isEmulated ? formatIn(zone, locales, read)('format', [epochMsOf(date)]) : text
    }

    context.patcher.method(NativeDate.prototype, name, (native: LocaleMethod) =>
      asMethod((date, args) => {
        const locales = withDefaultLocale(context, args[0], NativeFormat)
        const options = args[1]
        const zone = context.zone()
        if (!zone || options === null || machine.is(zone.intlId) || Number.isNaN(epochMsOf(date))) {
          return native.call(date, locales, options)
        }
        if (options !== undefined || (locales !== undefined && typeof locales !== 'string')) {
          return withOptions(native, date, zone, [locales, options])
        }
        if (last?.zone !== zone || last.locales !== locales)
          last = { zone, locales, format: formatIn(zone, locales, mergeOptions()) }
        return last.format('format', [epochMsOf(date)])
      }),
    )
  }
}
