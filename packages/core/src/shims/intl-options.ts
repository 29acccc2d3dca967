/** The options of `Intl.DateTimeFormat`, as a caller gave them. */
export type FormatOptions = Record<PropertyKey, unknown>

/**
 * A stand-in for `options` that passes each value through `onRead`. Unlike a copy it lets the native read what it
 * would have, in its own order, inherited properties and getters included.
 */
export function viewOptions(options: unknown, onRead: (key: PropertyKey, value: unknown) => unknown): FormatOptions {
  const source: FormatOptions = options === undefined ? Object.create(null) : Object(options)
  // The target is a blank, since a proxy of frozen options could not answer with another value.
  return new Proxy<FormatOptions>(
    {},
    {
      get: (_, key) => onRead(key, source[key]),
      // A Temporal polyfill that wraps the constructor copies its options.
      has: (_, key) => key in source,
      ownKeys: () => Reflect.ownKeys(source),
      getOwnPropertyDescriptor(_, key) {
        const descriptor = Reflect.getOwnPropertyDescriptor(source, key)
        return descriptor && { ...descriptor, configurable: true }
      },
    },
  )
}
