import type { Extended, Fixtures, Inferred, TimeContext, UnstatedFixtures } from '@stilltime/adapter-kit'

/** Jest's callback for the end of a test or hook. */
export type Done = (reason?: string | Error) => void

/** A test or hook. It destructures the fixtures that it wants, or takes `done`, or takes nothing. */
export type Body<Context> = (context: Context & Done) => unknown

type Name = string | number | { readonly name: string }

type AddRows<Row extends readonly unknown[], Context> = (
  name: Name,
  fn: (...args: [...Row, Context & Done]) => unknown,
  timeoutMs?: number,
) => void

/** Jest's `each`. The fixtures come after the row's values. */
export interface Each<Context> {
  <Row extends readonly [unknown, ...unknown[]]>(table: readonly Row[]): AddRows<Row, Context>
  <Row extends readonly unknown[]>(
    table: readonly Row[],
  ): (name: Name, fn: (...args: Row) => unknown, timeoutMs?: number) => void
  <Row>(table: readonly Row[]): AddRows<[Row], Context>
  <Row = Record<string, unknown>>(strings: TemplateStringsArray, ...values: unknown[]): AddRows<[Row], Context>
}

/** Adds one test, or with `each`, one for each row. */
export interface AddTest<Context> {
  (name: Name, fn: Body<Context>, timeoutMs?: number): void
  each: Each<Context>
}

/** The same, or with `failing`, a test that is meant to fail. */
export interface AddTestOrFailing<Context> extends AddTest<Context> {
  failing: AddTest<Context>
}

/** The same, with `only` and `skip`. */
export interface AddSelectedTest<Context> extends AddTestOrFailing<Context> {
  only: AddTestOrFailing<Context>
  skip: AddTestOrFailing<Context>
}

/** Jest's `test`, with fixtures. */
export interface TestApi<Context = TimeContext> extends AddSelectedTest<Context> {
  concurrent: AddSelectedTest<Context>
  todo(name: Name): void
  /** A `test` that has these fixtures too. One with a name already in use overrides the earlier. */
  extend<Added extends object = never>(
    fixtures: NoInfer<[Added] extends [never] ? never : Fixtures<Added, Context>>,
  ): TestApi<Extended<Context, Added>>
  /** The same, with each type taken from the value, or from an annotation such as `use: Use<Order>`. */
  extend<Given extends UnstatedFixtures<Context>>(fixtures: Given): TestApi<Extended<Context, Inferred<Given, Context>>>
}

/** One of Jest's hooks. Name the fixtures of an extended `test` in `Context` to ask for them. */
export type Hook = <Context = object>(fn: Body<TimeContext & Context>, timeoutMs?: number) => void
