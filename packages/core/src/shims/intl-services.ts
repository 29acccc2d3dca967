// The constructors of `Intl` other than `DateTimeFormat`. As with that one, what is made with the default locale stays
// the machine's, and hands each call to a twin in the locale of the moment. So it does not matter when it was made.
import { sharedTable } from '../scopes/engine.ts'
import { borrowsBuiltins } from './borrowed-realm.ts'
import { readRequest, reportAsDefault, type Service, useDefaultLocale, withDefaultLocale } from './default-locale.ts'
import { mergeOptions, viewOptions } from './intl-options.ts'
import { type AnyFunction, asMethod, disguise } from './patcher.ts'
import type { WallContext } from './wall-context.ts'

type Constructor = Service & AnyFunction & (new (locales: unknown, options: unknown) => object)

/** How to make a formatter again. Only those that take the default locale have one. */
interface Recipe {
  readonly options: unknown
  twin?: { readonly locale: string; readonly formatter: object }
}

/** Each with the getter, if it has one, that gives a function to keep. */
const SERVICES: Readonly<Record<string, string | undefined>> = {
  Collator: 'compare',
  DisplayNames: undefined,
  DurationFormat: undefined,
  ListFormat: undefined,
  NumberFormat: 'format',
  PluralRules: undefined,
  RelativeTimeFormat: undefined,
  Segmenter: undefined,
}

const recipes = sharedTable<object, Recipe>('formatterRecipes')
const natives = sharedTable<WallContext, Constructor[]>('formatterNatives')

function twinOf(context: WallContext, Native: Constructor, recipe: Recipe | undefined): Recipe['twin'] {
  const locale = recipe && useDefaultLocale(context)
  if (!recipe || locale === undefined) return undefined
  if (recipe.twin?.locale !== locale) recipe.twin = { locale, formatter: new Native(locale, recipe.options) }
  return recipe.twin
}

function patchConstructor(context: WallContext, name: string, Native: Constructor): void {
  // The prototypes of such a realm are its lender's, and stay as they are.
  const isBorrowed = borrowsBuiltins(context.global)

  function create([given, options]: unknown[], make: (args: unknown[]) => object): object {
    if (isBorrowed) return make([withDefaultLocale(context, given, Native), options])
    const { locales, takesDefault } = readRequest(context, given, Native)
    if (!takesDefault) return make([locales, options])
    const read = typeof options === 'object' && options !== null ? mergeOptions() : undefined
    const view =
      read &&
      viewOptions(options, (key, value) => {
        if (value !== undefined) read[key] = value
        return value
      })
    const formatter = make([locales, view ?? options])
    recipes.set(formatter, { options: read ?? options })
    return formatter
  }

  const Shim: Constructor = new Proxy(Native, {
    apply: (_, self, given) => create(given, (args) => Reflect.apply(Native, self, args)),
    construct: (_, given, newTarget) =>
      create(given, (args) => Reflect.construct(Native, args, newTarget === Shim ? Native : newTarget)),
  })
  if (!isBorrowed) context.patcher.replace(Native.prototype, 'constructor', Shim)
  context.patcher.replace(context.global.Intl, name, disguise(Shim, Native))
}

function patchGetter(context: WallContext, Native: Constructor, key: string): void {
  const shims = new WeakMap<object, AnyFunction>()
  context.patcher.getter(Native.prototype, key, (nativeGetter) => {
    function bind(formatter: object, recipe: Recipe): AnyFunction {
      const native = nativeGetter.call(formatter) as (first: unknown, second: unknown) => unknown
      const bound = (first: unknown, second: unknown): unknown => {
        const twin = twinOf(context, Native, recipe)
        return (twin ? (nativeGetter.call(twin.formatter) as typeof native) : native)(first, second)
      }
      shims.set(formatter, disguise(bound, native))
      return bound
    }
    return asMethod((formatter: object) => {
      const recipe = recipes.get(formatter)
      return recipe ? (shims.get(formatter) ?? bind(formatter, recipe)) : nativeGetter.call(formatter)
    })
  })
}

/** Notes which formatters are made with the default locale from now on, since that cannot be told later. */
export function watchFormatters(context: WallContext): Constructor[] {
  const watched = natives.get(context) ?? []
  if (natives.has(context)) return watched
  natives.set(context, watched)
  for (const [name, getter] of Object.entries(SERVICES)) {
    const Native: Constructor | undefined = Reflect.get(context.global.Intl, name)
    if (typeof Native !== 'function' || !Native.prototype) continue
    watched.push(Native)
    patchConstructor(context, name, Native)
    if (getter && !borrowsBuiltins(context.global)) patchGetter(context, Native, getter)
  }
  return watched
}

/** Makes the formatters that take the default locale follow the context's. */
export function installFormatterShims(context: WallContext): void {
  const watched = watchFormatters(context)
  if (borrowsBuiltins(context.global)) return
  for (const Native of watched) {
    for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(Native.prototype))) {
      if (key === 'constructor' || typeof value !== 'function') continue
      context.patcher.method(Native.prototype, key, (native) =>
        asMethod((formatter: object, args) => {
          const twin = twinOf(context, Native, recipes.get(formatter))
          const result = Reflect.apply(native, twin?.formatter ?? formatter, args)
          return twin && key === 'resolvedOptions' ? reportAsDefault(result, twin.locale) : result
        }),
      )
    }
  }
}
