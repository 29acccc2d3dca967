/** What may turn between two reads besides midnight: the week, or the day in a zone other than the machine's. */
export type CalendarUse = { readonly isWeekly: true } | { readonly zone: string }

type Native = (...args: unknown[]) => unknown

const watched = new WeakSet<object>()

/** A proxy has the name, length and source text of a built-in function. */
function watch(holder: object, key: string, listener: (args: unknown[]) => void): void {
  const native: unknown = Reflect.get(holder, key)
  if (typeof native !== 'function' || watched.has(native)) return
  const proxy: Native = new Proxy(native as Native, {
    apply(target, self, args) {
      listener(args)
      return Reflect.apply(target, self, args)
    },
    construct(target, args, newTarget) {
      listener(args)
      return Reflect.construct(target, args, newTarget === proxy ? target : newTarget)
    },
  })
  watched.add(proxy)
  Reflect.set(holder, key, proxy)
}

/** Tells of each call in a realm that asks for a weekday or names a zone. */
export function watchCalendarUse(global: typeof globalThis, listener: (use: CalendarUse) => void): void {
  const formats = ([, options]: unknown[]) => {
    const { timeZone, weekday }: Intl.DateTimeFormatOptions = Object(options)
    if (typeof timeZone === 'string') listener({ zone: timeZone })
    if (weekday !== undefined) listener({ isWeekly: true })
  }
  const { prototype } = global.Date
  for (const key of ['getDay', 'getUTCDay']) watch(prototype, key, () => listener({ isWeekly: true }))
  for (const key of ['toLocaleString', 'toLocaleDateString', 'toLocaleTimeString']) watch(prototype, key, formats)
  watch(global.Intl, 'DateTimeFormat', formats)
}
