import type { Zone } from '../values/zone.ts'
import { type LocaleRequest, readRequest, reportAsDefault, useDefaultLocale } from './default-locale.ts'
import { emulateOffset, type FormatMethod, formatWith, needsEmulation, type ZonedFormat } from './intl-offsets.ts'
import { type FormatOptions, mergeOptions, viewOptions } from './intl-options.ts'
import { type AnyFunction, asMethod, disguise } from './patcher.ts'
import type { WallRealm } from './wall-realm.ts'

/** How a formatter was made, so that a twin of it can be made for another zone or locale. */
interface Recipe extends LocaleRequest {
  readonly options: FormatOptions
  /** The machine's zone at the time, which the formatter itself has. */
  readonly machineStamp: number
  /** An offset that was asked for by name and that the native refuses. Without it, the formatter follows the clock. */
  readonly ownZone: Zone | undefined
  /** Made by calling the constructor on an existing object, which only `format` and `resolvedOptions` accept. */
  readonly isLegacy: boolean
  twin?: { readonly zoneId: string | undefined; readonly locale: string | undefined; readonly format: ZonedFormat }
}

/** Outlives the shims, as formatters do. One with no recipe named its zone and its locale, or was made before any shim. */
const recipes = new WeakMap<object, Recipe>()

function patchConstructor({ context, machine, NativeFormat }: WallRealm): void {
  function create([asked, given]: unknown[], self: unknown, make: (args: unknown[]) => object): object {
    if (given === null) return make([asked, given])
    const { locales, takesDefault } = readRequest(context, asked, NativeFormat)
    const options = mergeOptions()
    let ownZone: Zone | undefined
    const view = viewOptions(given, (key, value) => {
      if (value !== undefined) options[key] = value
      // Libraries hand the name from `resolvedOptions` back as a `timeZone`.
      const zone = key === 'timeZone' ? context.zone() : undefined
      if (!zone || zone.id !== value || !needsEmulation(zone)) return value
      ownZone = zone
      return 'UTC'
    })
    const formatter = make([locales, given === undefined ? given : view])
    if (ownZone || takesDefault || !('timeZone' in options)) {
      const isLegacy = formatter === self
      recipes.set(formatter, { locales, takesDefault, options, ownZone, machineStamp: machine.stamp(), isLegacy })
    }
    return formatter
  }

  const ShimFormat: typeof NativeFormat = new Proxy(NativeFormat, {
    apply: (_, self, given) => create(given, self, (args) => Reflect.apply(NativeFormat, self, args)),
    construct: (_, given, newTarget) =>
      create(given, undefined, (args) =>
        Reflect.construct(NativeFormat, args, newTarget === ShimFormat ? NativeFormat : newTarget),
      ),
  })
  context.patcher.replace(NativeFormat.prototype, 'constructor', ShimFormat)
  context.patcher.replace(context.global.Intl, 'DateTimeFormat', disguise(ShimFormat, NativeFormat))
}

/** Makes `Intl.DateTimeFormat` take "now" from the clock, and its zone and locale too unless it was given them. */
export function installIntlShims(realm: WallRealm): void {
  const { context, machine, NativeDate, NativeFormat, toNumber } = realm
  const { patcher } = context
  const { prototype } = NativeFormat
  const { resolvedOptions } = prototype

  /** The zone that a formatter must show, unless that is the one it has. */
  function zoneFor(recipe: Recipe | undefined): Zone | undefined {
    if (!recipe || 'timeZone' in recipe.options) return recipe?.ownZone
    const zone = context.zone()
    return zone && machine.is(zone.intlId) && machine.stamp() === recipe.machineStamp ? undefined : zone
  }

  const localeFor = (recipe: Recipe | undefined): string | undefined =>
    recipe?.takesDefault ? useDefaultLocale(context) : undefined

  function remake({ locales, options }: Recipe, locale: string | undefined, timeZone: unknown): Intl.DateTimeFormat {
    return new NativeFormat((locale ?? locales) as string, mergeOptions(options, { timeZone }))
  }

  function twinOf(formatter: object, method: FormatMethod): ZonedFormat | undefined {
    const recipe = recipes.get(formatter)
    const zone = zoneFor(recipe)
    const locale = localeFor(recipe)
    if (!recipe || (!zone && !locale) || (recipe.isLegacy && method !== 'format')) return undefined
    if (!recipe.twin || recipe.twin.zoneId !== zone?.id || recipe.twin.locale !== locale) {
      const create = (timeZone: unknown): Intl.DateTimeFormat => remake(recipe, locale, timeZone)
      const format =
        zone && needsEmulation(zone)
          ? emulateOffset(zone.offsetMsAt(0), create, toNumber)
          : formatWith(create(zone?.intlId ?? recipe.options.timeZone))
      recipe.twin = { zoneId: zone?.id, locale, format }
    }
    return recipe.twin.format
  }

  function format(formatter: object, method: FormatMethod, native: AnyFunction, dates: unknown[]): unknown {
    const twin = twinOf(formatter, method)
    if (!twin) return Reflect.apply(native, formatter, dates)
    // Left to find "now" itself, the twin would ask the clock a second time.
    return twin(method, dates.length === 1 && dates[0] === undefined ? [new NativeDate()] : dates)
  }

  const boundFormats = new WeakMap<AnyFunction, AnyFunction>()
  patcher.getter(prototype, 'format', (nativeGetter) =>
    asMethod((formatter: object) => {
      const native = nativeGetter.call(formatter) as AnyFunction
      if (!boundFormats.has(native)) {
        const bound = (date?: unknown): unknown =>
          format(formatter, 'format', native, [
            date === undefined ? context.readWall('Intl.DateTimeFormat.format', bound) : date,
          ])
        boundFormats.set(native, disguise(bound, native))
      }
      return boundFormats.get(native)
    }),
  )

  patcher.method(prototype, 'formatToParts', (native) => {
    const { formatToParts } = {
      formatToParts(this: object, date?: unknown): unknown {
        return format(this, 'formatToParts', native, [
          date === undefined ? context.readWall('Intl.DateTimeFormat.formatToParts', formatToParts) : date,
        ])
      },
    }
    return formatToParts
  })

  for (const method of ['formatRange', 'formatRangeToParts'] as const) {
    patcher.method(prototype, method, (native) =>
      asMethod((formatter: object, [start, end]) => format(formatter, method, native, [start, end])),
    )
  }

  patcher.method(prototype, 'resolvedOptions', () =>
    asMethod((formatter: object) => {
      let resolved = resolvedOptions.call(formatter)
      const recipe = recipes.get(formatter)
      const zone = zoneFor(recipe)
      const locale = localeFor(recipe)
      if (recipe && locale) {
        // The locale decides the calendar, the digits and the hours too.
        const { timeZone } = resolved
        resolved = reportAsDefault(resolvedOptions.call(remake(recipe, locale, 'UTC')), locale)
        resolved.timeZone = timeZone
      }
      if (zone) resolved.timeZone = zone.canonicalId
      return resolved
    }),
  )

  patchConstructor(realm)
}
