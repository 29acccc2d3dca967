import { type AnyFunction, disguise } from './patcher.ts'
import type { WallContext } from './wall-context.ts'

/** Whether `global` has no realm of its own, like a jsdom window that runs no scripts. Its built-ins are another's. */
export function borrowsBuiltins(global: typeof globalThis): boolean {
  if (global === globalThis) return false
  // The lender need not be this code's realm: under Jest it is the sandbox, which jsdom's `globalThis` then names.
  const lender = global.globalThis === global ? globalThis : (global.globalThis ?? globalThis)
  return global.Object === lender.Object
}

/** A namespace such as `Intl` that can be patched without touching the original. */
export function copyOf<Namespace extends object>(shared: Namespace, changes: object = {}): Namespace {
  const copy = Object.create(Object.getPrototypeOf(shared), Object.getOwnPropertyDescriptors(shared))
  return Object.assign(copy, changes)
}

/** A constructor like `Shared` whose prototype, one step below the shared one, can be patched. */
function derive(Shared: AnyFunction, call: (Own: AnyFunction, args: unknown[]) => unknown): AnyFunction {
  function Own(...args: unknown[]): unknown {
    return new.target ? Reflect.construct(Shared, args, new.target) : call(Own, args)
  }
  const prototype = Object.create(Shared.prototype, { constructor: { value: Own, writable: true, configurable: true } })
  return Object.defineProperties(disguise(Own, Shared), {
    ...Object.getOwnPropertyDescriptors(Shared),
    prototype: { value: prototype, writable: false },
    [Symbol.hasInstance]: {
      value(this: AnyFunction, value: unknown): boolean {
        return Function.prototype[Symbol.hasInstance].call(this.prototype === prototype ? Shared : this, value)
      },
    },
  })
}

/** Gives such a global a `Date` and an `Intl` of its own, so that its clock does not reach the code around it. */
export function lendOwnBuiltins({ global, patcher }: WallContext): void {
  const SharedDate = global.Date
  const sharedIntl = global.Intl ?? Intl
  const DateTimeFormat = derive(sharedIntl.DateTimeFormat, (Own, args) => Reflect.construct(Own, args))
  patcher.replace(
    global,
    'Date',
    derive(SharedDate, () => SharedDate()),
  )
  patcher.replace(global, 'Intl', copyOf(sharedIntl, { DateTimeFormat }))
}
