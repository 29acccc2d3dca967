// What ECMAScript and ECMA-402 let a program see of Date and Intl.DateTimeFormat, apart from the time and the zone.
// Each function is run as text in a realm of its own, with `kit` in scope. `other` is a further realm's global.

/** Returns the helpers that the observations use. */
export function makeKit() {
  const errorName = (error) => (error instanceof globalThis[error.name] ? error.name : `foreign ${error.name}`)
  const attempt = (fn) => {
    try {
      return fn()
    } catch (error) {
      return error instanceof Object || error?.name ? errorName(error) : error
    }
  }
  const isConstructor = (fn) => attempt(() => Boolean(Reflect.construct(Object, [], fn))) === true
  const flags = ({ writable, enumerable, configurable }) => [writable, enumerable, configurable]
  const shapeOf = (fn) => [
    fn.name,
    fn.length,
    Function.prototype.toString.call(fn),
    Object.getPrototypeOf(fn) === Function.prototype,
    Object.isExtensible(fn),
    isConstructor(fn),
    Reflect.ownKeys(fn).map((key) => [String(key), flags(Object.getOwnPropertyDescriptor(fn, key))]),
  ]
  const membersOf = (object) =>
    Reflect.ownKeys(object).map((key) => {
      const descriptor = Object.getOwnPropertyDescriptor(object, key)
      const value = descriptor.get ?? descriptor.value
      return [String(key), flags(descriptor), typeof value === 'function' ? shapeOf(value) : typeof value]
    })
  const log = []
  const logged = (name, value) => ({ valueOf: () => log.push(name) && value })
  const watched = (object) => new Proxy(object, { get: (target, key) => log.push(String(key)) && target[key] })
  const methodsOf = (object, pattern) => Object.getOwnPropertyNames(object).filter((name) => pattern.test(name))
  return { attempt, shapeOf, membersOf, log, logged, watched, methodsOf }
}

export const observations = {
  'the properties of Date and its prototype': ({ membersOf, shapeOf }) => [
    shapeOf(Date),
    membersOf(Date),
    membersOf(Date.prototype),
    { ...Object.getOwnPropertyDescriptor(globalThis, 'Date'), value: 0 },
    Date.prototype.constructor === Date,
    Object.getPrototypeOf(new Date()) === Date.prototype,
    Object.prototype.toString.call(new Date()),
    Reflect.ownKeys(new Date()),
    shapeOf(Function.prototype.toString),
  ],

  'the properties of Intl.DateTimeFormat, its prototype and a bound format': ({ membersOf, shapeOf }) => {
    const formatter = new Intl.DateTimeFormat()
    return [
      membersOf(Intl),
      membersOf(Intl.DateTimeFormat),
      membersOf(Intl.DateTimeFormat.prototype),
      shapeOf(formatter.format),
      formatter.format === Reflect.get(formatter, 'format'),
      formatter.format === new Intl.DateTimeFormat().format,
      formatter.constructor === Intl.DateTimeFormat,
      Reflect.ownKeys(formatter),
      Object.keys(formatter.resolvedOptions()),
      [formatter.formatToParts(), formatter.formatRangeToParts(0, 1)].map((parts) => parts.constructor === Array),
      [formatter.resolvedOptions(), formatter.formatToParts()[0]].map((object) => object instanceof Object),
    ]
  },

  'the properties of Temporal.Now': ({ membersOf, attempt }) => [
    membersOf(Temporal.Now),
    membersOf(Temporal.Instant.prototype),
    [null, 1, {}, 'Nowhere'].map((zone) => attempt(() => Temporal.Now.plainDateISO(zone))),
    attempt(() => Temporal.Instant.prototype.toLocaleString.call({})),
  ],

  'the check of `this`, which comes before any argument is read': ({ attempt, log, logged, methodsOf }) => {
    const strangers = [
      undefined,
      null,
      0,
      'x',
      {},
      Date.prototype,
      Object.create(new Date()),
      new Proxy(new Date(), {}),
    ]
    const { prototype } = Intl.DateTimeFormat
    const methods = [
      ...methodsOf(Date.prototype, /^(?:get|set|to.*String)/).map((name) => Date.prototype[name]),
      ...methodsOf(prototype, /^format.|^resolved/).map((name) => prototype[name]),
      Object.getOwnPropertyDescriptor(prototype, 'format').get,
    ]
    return [methods.map((method) => strangers.map((self) => attempt(() => method.call(self, logged('arg', 1))))), log]
  },

  'the order in which fields are coerced, once each, even after a NaN': ({ log, logged, methodsOf }) => {
    const args = [Number.NaN, 1, 2, 3, 4, 5, 6, 7].map((value, index) => logged(index, value))
    log.push(new Date(...args).getTime())
    for (const name of methodsOf(Date.prototype, /^set/)) {
      log.push(name, new Date(0)[name](...args))
    }
    return log
  },

  'values that cannot be coerced': ({ attempt, methodsOf }) =>
    [Symbol(), 1n, Object.create(null), { valueOf: () => [].x.y }, { [Symbol.toPrimitive]: 1 }].map((value) => [
      attempt(() => new Date(value)),
      attempt(() => new Date(2020, value)),
      attempt(() => String(Date.parse(value)).length > 0),
      attempt(() => new Intl.DateTimeFormat().format(value)),
      methodsOf(Date.prototype, /^set/).map((name) => attempt(() => new Date(0)[name](value))),
    ]),

  'the conversion of a single argument': ({ attempt, log, watched }) => {
    const date = Object.assign(new Date(5), { valueOf: () => 6, getTime: () => 7 })
    const hinted = { [Symbol.toPrimitive]: (...args) => log.push(args) && '1970-01-02' }
    const values = [
      ...[undefined, null, true, -0, 1.9, -1.9, 8.64e15, 8.64e15 + 1, -8.64e15, Number.POSITIVE_INFINITY, '', '1970'],
      ...[date, hinted, Object('1971'), Object(3), ['1972'], Object.assign(() => {}, { valueOf: () => 2 })],
      watched({ valueOf: () => ({}), toString: () => '1973' }),
      watched({ [Symbol.toPrimitive]: null, valueOf: 1, toString: () => 4 }),
      { [Symbol.toPrimitive]: () => ({}) },
      { [Symbol.toPrimitive]: () => Symbol() },
    ]
    return [values.map((value) => attempt(() => new Date(value).getTime())), Date.parse(hinted), Date.parse(), log]
  },

  'fields that are missing, fractional, negative zero or out of range': ({ methodsOf }) => {
    const getters = methodsOf(Date.prototype, /^get(?!UTC|Time)/)
    const read = (date) => getters.map((name) => date[name]())
    const lists = [
      [2020, 0],
      [2020, 0, undefined],
      [-0, -0, -0, -0, -0, -0, -0],
      [99.9, 11.9, 31.9, 23.9, 59.9, 59.9, 999.9],
      [-0.9, -0.9, -0.9],
      [100, -1],
      [-1, 0],
      [1970, 0, 1, 1e5, -1e5, 1e7, -1e9],
      [1970, 0, 1, Number.MAX_VALUE, -Number.MAX_VALUE],
      [275_761, 0],
    ]
    const set = (at, name, ...args) => {
      const date = at === undefined ? new Date(Number.NaN) : new Date(at, 5, 15, 12)
      return [Object.is(date[name](...args), date.getTime()), read(date)]
    }
    return [
      lists.map((fields) => read(new Date(...fields))),
      methodsOf(Date.prototype, /^set(?!UTC|Time)/).map((name) =>
        [[], [undefined], [5], [-0], [5, undefined], [5, 6, 7, 8, 9], [1e20]].map((args) => [
          set(2020, name, ...args),
          set(undefined, name, ...args),
        ]),
      ),
    ]
  },

  'an invalid date as text': ({ attempt, methodsOf }) =>
    methodsOf(Date.prototype, /^to/).map((name) => attempt(() => new Date(Number.NaN)[name]('bad locale', null))),

  'a call without new, which ignores its arguments': ({ log, logged }) => [
    typeof Date(logged('arg', 1)),
    typeof Date.call(new Date(0)),
    typeof Date.now.call(undefined, logged('arg', 1)),
    log,
  ],

  'subclasses, and the prototype that new.target gives': (_, other) =>
    [
      [Date, [], [0], [2020, 0], ['2020/01/01']],
      [Intl.DateTimeFormat, [], ['en', {}]],
    ].map(([Base, ...lists]) => {
      class Sub extends Base {}
      const Foreign = Object.assign(new other.Function(), { prototype: null })
      const fallback = (other[Base.name] ?? other.Intl[Base.name]).prototype
      return lists.map((args) => [
        Object.getPrototypeOf(new Sub(...args)) === Sub.prototype,
        Object.getPrototypeOf(new (Base.bind(null, ...args))()) === Base.prototype,
        Object.getPrototypeOf(Reflect.construct(Base, args, Object)) === Object.prototype,
        Object.getPrototypeOf(Reflect.construct(Base, args, Foreign)) === fallback,
      ])
    }),

  'the order in which locales and options are read': ({ log, watched }) => {
    const makers = [
      (...args) => new Intl.DateTimeFormat(...args).format(0),
      ...['String', 'DateString', 'TimeString'].map(
        (name) =>
          (...args) =>
            new Date(0)[`toLocale${name}`](...args),
      ),
    ]
    for (const make of makers) make(watched(['en']))
    for (const make of makers) make('en', watched({ hour: 'numeric' }))
    return log
  },

  'options that are inherited, frozen, computed, primitive or wrong': ({ attempt }) => {
    const computed = {
      length: 'long',
      get era() {
        return this.length
      },
    }
    const date = new Date(2020, 5, 15, 12)
    return [
      ...[Object.create({ month: 'long' }), Object.freeze({ timeZone: undefined }), computed, 1, 'x', null],
      ...[{ timeZone: null }, { timeZone: '' }, { timeZone: '+01:07:09' }, { month: 'x' }, { timeStyle: 'short' }],
      ...[{ dateStyle: 'long' }, { dateStyle: 'long', hour: 'numeric' }, { hour: 'numeric' }, { weekday: 'long' }],
    ].map((options) => [
      attempt(() => new Intl.DateTimeFormat('en', options).format(date)),
      ...['String', 'DateString', 'TimeString'].map((name) => attempt(() => date[`toLocale${name}`]('en', options))),
    ])
  },

  'additions to Object.prototype, which are not options': () => {
    Object.defineProperty(Object.prototype, 'weekday', { value: 'long' })
    const date = new Date(2020, 5, 15, 12)
    return [new Intl.DateTimeFormat('en').format(date), date.toLocaleString('en'), date.toLocaleDateString(['en'])]
  },

  'dates that a formatter refuses': ({ attempt }) => {
    const formatter = new Intl.DateTimeFormat('en', { era: 'long', year: 'numeric' })
    return [Number.NaN, 8.64e15 + 1, 'text', '2020-06-01', undefined].map((value) => [
      value !== undefined && attempt(() => formatter.formatToParts(value)),
      attempt(() => formatter.formatRange(1e10, value)),
      attempt(() => formatter.formatRangeToParts(value, 1e10)),
    ])
  },

  'the legacy use of Intl.DateTimeFormat on an existing object': ({ attempt }) => {
    const object = Object.create(Intl.DateTimeFormat.prototype)
    return [
      Intl.DateTimeFormat.call(object, 'en', { hour: 'numeric' }) === object,
      Reflect.ownKeys(object).map(String),
      object.format(new Date(2020, 5, 15, 12)),
      object.resolvedOptions().timeZone === Intl.DateTimeFormat().resolvedOptions().timeZone,
      attempt(() => object.formatToParts(0)),
      Intl.DateTimeFormat.call({}) instanceof Intl.DateTimeFormat,
    ]
  },
}
