import type { FixtureTable, Host } from '@stilltime/adapter-kit'

/** What the root hooks offer to the functions that test files import, which may come from another build. */
export interface MochaHost extends Host {
  /** The fixtures of each test that was added through `test.extend`. */
  readonly tables: WeakMap<object, FixtureTable>
}

/** The first of these globals that Mocha's chosen interface defines, such as `it` for bdd or `test` for tdd. */
export function findInterface(...names: string[]): ((...args: unknown[]) => unknown) | undefined {
  return names.map((name) => Reflect.get(globalThis, name)).find((found) => typeof found === 'function')
}
