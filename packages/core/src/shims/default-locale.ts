import type { WallContext } from './wall-context.ts'

/** One of the constructors of `Intl`. Each has data for its own set of locales. */
export interface Service {
  supportedLocalesOf(locales: string): string[]
}

/** A `locales` argument, in a form that can be read again. */
export interface LocaleRequest {
  readonly locales: unknown
  /** It names no locale that the service has, as `undefined`, `[]` and `'default'` do. */
  readonly takesDefault: boolean
}

const MAX_CACHED_TAGS = 1024
const NOTHING: LocaleRequest = { locales: undefined, takesDefault: true }

/** Outlives the shims. */
const lackedBy = new WeakMap<object, Map<string, boolean>>()

function lacks(service: Service, tag: string): boolean {
  const { supportedLocalesOf } = service
  const lacked = lackedBy.get(supportedLocalesOf) ?? new Map<string, boolean>()
  if (!lacked.has(tag)) {
    if (lacked.size >= MAX_CACHED_TAGS) lacked.clear()
    lackedBy.set(supportedLocalesOf, lacked.set(tag, service.supportedLocalesOf(tag).length === 0))
  }
  return lacked.get(tag) as boolean
}

/** With no `service`, any locale will do, as it does for `toLocaleUpperCase`. */
export function readRequest({ global }: WallContext, given: unknown, service?: Service): LocaleRequest {
  if (given === undefined) return NOTHING
  try {
    if (typeof given === 'string') return { locales: given, takesDefault: service ? lacks(service, given) : false }
    const locales = global.Intl.getCanonicalLocales(given as string[])
    return { locales, takesDefault: locales.every((tag) => service && lacks(service, tag)) }
  } catch {
    // The native refuses it in its own words.
    return { locales: given, takesDefault: false }
  }
}

/** The locale for a call that takes the default, or undefined when the native should answer. */
export function useDefaultLocale(context: WallContext): string | undefined {
  context.usedLocale?.()
  return context.locale()
}

/** What to give a native in the place of the `locales` that its caller gave. */
export function withDefaultLocale(context: WallContext, given: unknown, service?: Service): unknown {
  const locale = context.locale()
  if (locale === undefined && !context.usedLocale) return given
  const { locales, takesDefault } = readRequest(context, given, service)
  if (!takesDefault) return locales
  context.usedLocale?.()
  return locale ?? locales
}

/** A formatter reports a default locale in full, and one that it was given only as far as it has data: 'de' for 'de-DE'. */
export function reportAsDefault<Resolved extends { locale: string }>(resolved: Resolved, locale: string): Resolved {
  if (!locale.includes('-u-')) resolved.locale = locale
  return resolved
}
