import { inject, isThenable, type Place, parameterStyle, type UserFunction } from '@stilltime/adapter-kit'
import { StilltimeError } from '@stilltime/core'
import { currentScope } from '@stilltime/core/adapter'

type Supply = Parameters<typeof inject>[0]

/** The fixtures, and behind them what Node's context has, so that one pattern can take from both. */
function withContext(fixtures: Supply, context: object): Supply {
  return {
    names: () => fixtures.names(),
    lookup(name) {
      const fixture = fixtures.lookup(name)
      if (fixture || !(name in context)) return fixture
      const value: unknown = Reflect.get(context, name)
      return { value: typeof value === 'function' ? value.bind(context) : value }
    },
  }
}

/** Node 24 keeps every context to the end of the run. So fixtures are held by their scope, which its running code holds. */
const lentIn = new WeakMap<object, object[]>()

function heldByScope(fixtures: object, context: object): WeakRef<object> {
  const holder = currentScope() ?? context
  lentIn.set(holder, [...(lentIn.get(holder) ?? []), fixtures])
  return new WeakRef(fixtures)
}

function ended(name: string): never {
  throw new StilltimeError(
    'TEST_ENDED',
    `t.${name} was used after its test had ended. Use the running test's own \`t\`.`,
  )
}

/** Node's context has private fields, so it cannot be stood in for. It gets a getter for each fixture. */
function lend(context: object, names: string[], fixtures: WeakRef<object>): object {
  for (const name of names) {
    if (name in Object.getPrototypeOf(context)) continue
    Object.defineProperty(context, name, {
      configurable: true,
      get: () => Reflect.get(fixtures.deref() ?? ended(name), name),
      set: (value) => Object.defineProperty(context, name, { value, writable: true, enumerable: true }),
    })
  }
  return context
}

/** Makes a test or hook function run in the place that `enter` gives for its context, with the fixtures that it names. */
export function wrapFunction(fn: UserFunction, enter: (context: object) => Place): UserFunction {
  const style = fn.length > 0 ? parameterStyle(fn, 0) : 'named'

  function run(context: object, ...rest: unknown[]): { result: unknown; returned: unknown } {
    const place = enter(context)
    let returned: unknown
    const call = (fixtures: unknown): unknown => {
      lend(context, place.fixtures.names(), heldByScope(fixtures as object, context))
      returned = fn.call(context, style === 'pattern' ? fixtures : context, ...rest)
      return returned
    }
    const start = (): unknown => inject(withContext(place.fixtures, context), style, call).result
    const result = place.run(() => place.fixtures.prepare()?.then(start) ?? start())
    return { result, returned }
  }

  // Node passes `done` to a function with two parameters, and fails one that also returns a promise.
  if (fn.length !== 2) return (context) => run(context as object).result
  return (context, done) => {
    const { result, returned } = run(context as object, done)
    if (result === returned || !isThenable(result)) return result
    result.then(undefined, done as (error: unknown) => void)
    return undefined
  }
}
