import { sharedTable } from '../scopes/engine.ts'
import { borrowsBuiltins } from './borrowed-realm.ts'
import { type Service, useDefaultLocale, withDefaultLocale } from './default-locale.ts'
import { installFormatterShims } from './intl-services.ts'
import { asMethod } from './patcher.ts'
import type { WallContext } from './wall-context.ts'

/** What has been patched for each context. A DOM or a Temporal polyfill may load between two clocks. */
const patched = sharedTable<WallContext, WeakSet<object>>('localeShims')

/** `index` is the place of `locales` among the method's arguments. */
function patchMethod(context: WallContext, target: object, key: string, index: number, service: Service): void {
  context.patcher.method(target, key, (native) =>
    asMethod((self, args) => {
      args[index] = withDefaultLocale(context, args[index], service)
      return Reflect.apply(native, self, args)
    }),
  )
}

function patchCase(context: WallContext, key: string, ignoresDefault: (text: unknown) => boolean): void {
  context.patcher.method(context.global.String.prototype, key, (native: (locales: unknown) => string) =>
    asMethod((text, [locales]) =>
      native.call(text, locales === undefined && ignoresDefault(text) ? locales : withDefaultLocale(context, locales)),
    ),
  )
}

/** Arrays need none: they call their elements' methods. */
function patchPrimitives(context: WallContext): void {
  const { global } = context
  const { Collator, NumberFormat } = global.Intl
  patchMethod(context, global.Number.prototype, 'toLocaleString', 0, NumberFormat)
  patchMethod(context, global.BigInt.prototype, 'toLocaleString', 0, NumberFormat)
  patchMethod(context, global.String.prototype, 'localeCompare', 1, Collator)
  // Given no argument, V8 raises all text, and lowers Latin-1 text, by no locale: so 'i' is 'I' in a Turkish process too.
  patchCase(context, 'toLocaleUpperCase', () => true)
  patchCase(context, 'toLocaleLowerCase', (text) => typeof text === 'string' && !/[\u0100-\uffff]/.test(text))
}

function patchTemporal(context: WallContext, temporal: object): void {
  for (const name of Object.getOwnPropertyNames(temporal)) {
    const prototype: object | undefined = Reflect.get(temporal, name)?.prototype
    if (!prototype || !Object.hasOwn(prototype, 'toLocaleString')) continue
    patchMethod(context, prototype, 'toLocaleString', 0, context.global.Intl.DateTimeFormat)
  }
}

function patchNavigator(context: WallContext, navigator: object): void {
  let languages: readonly string[] = []
  const listOf = (locale: string): readonly string[] => {
    if (languages[0] !== locale) languages = Object.freeze(context.global.Array.of(locale))
    return languages
  }
  for (const key of ['language', 'languages']) {
    // On the prototype, so that a test's own stub on `navigator` wins.
    context.patcher.getter(Object.getPrototypeOf(navigator), key, (native) =>
      asMethod((self) => {
        const locale = useDefaultLocale(context)
        if (locale === undefined) return native.call(self)
        return key === 'language' ? locale : listOf(locale)
      }),
    )
  }
}

/**
 * Makes the context's locale the default of all that is not `Date` or `Intl.DateTimeFormat`, whose own shims see to it.
 * Called only once a locale is asked for, so that without one `localeCompare` and the like stay native. Safe to repeat.
 */
export function installLocaleShims(context: WallContext): void {
  const { global } = context
  const done = patched.get(context) ?? new WeakSet<object>()
  patched.set(context, done)
  const once = (target: unknown, patch: (context: WallContext, target: object) => void): void => {
    if (typeof target !== 'object' || target === null || done.has(target)) return
    done.add(target)
    patch(context, target)
  }
  once(global.Intl, installFormatterShims)
  once(Reflect.get(global, 'navigator'), patchNavigator)
  if (borrowsBuiltins(global)) return
  once(global.String.prototype, patchPrimitives)
  once(Reflect.get(global, 'Temporal'), patchTemporal)
}
