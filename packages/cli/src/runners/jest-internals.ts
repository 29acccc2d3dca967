import type { Activity, Titled } from './activity.ts'

const EXPECT_KEY = Symbol.for('$$jest-matchers-object')
const circusKeys = new WeakMap<object, symbol>()

function runningTest(global: object): Titled | undefined {
  const key =
    circusKeys.get(global) ??
    Object.getOwnPropertySymbols(global).find((symbol) => symbol.description === 'JEST_STATE_SYMBOL')
  if (!key) return undefined
  circusKeys.set(global, key)
  return Reflect.get(global, key)?.currentlyRunningTest ?? undefined
}

/** Reads the state that `expect` and jest-circus keep on a sandbox's global. */
export function activityInJest(global: object): Activity | undefined {
  // Vitest has a getter there, which throws outside a test file.
  const file: unknown = Object.getOwnPropertyDescriptor(Reflect.get(global, EXPECT_KEY)?.state ?? {}, 'testPath')?.value
  return typeof file === 'string' ? { file, test: runningTest(global) } : undefined
}
