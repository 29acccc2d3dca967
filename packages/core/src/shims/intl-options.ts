/** The options of `Intl.DateTimeFormat`, as a caller gave them. */
export type FormatOptions = Record<PropertyKey, unknown>

/** A copy of all the `sources` that inherits nothing, so that additions to `Object.prototype` are not options. */
export function mergeOptions(...sources: FormatOptions[]): FormatOptions {
  return Object.assign(Object.create(null), ...sources)
}

/**
 * A stand-in for `options` that passes each value through `onRead`. Unlike a copy it lets the native read what it
 * would have, in its own order, inherited properties and getters included.
 */
export function viewOptions(options: unknown, onRead: (key: PropertyKey, value: unknown) => unknown): FormatOptions {
  const source: FormatOptions = options === undefined ? mergeOptions() : Object(options)
  // The target is a blank, since a proxy of frozen options could not answer with another value.
  return new Proxy<FormatOptions>(
    {},
    {
      get: (_, key) => onRead(key, source[key]),
      // Temporal polyfills copy their options, and must find a `timeZone` that only `onRead` supplies.
      has: (_, key) => key === 'timeZone' || key in source,
      ownKeys: () => [...new Set([...Reflect.ownKeys(source), 'timeZone'])],
      getOwnPropertyDescriptor(_, key) {
        const descriptor = key === 'timeZone' ? { enumerable: true } : Reflect.getOwnPropertyDescriptor(source, key)
        return descriptor && { enumerable: descriptor.enumerable, writable: true, configurable: true }
      },
    },
  )
}
