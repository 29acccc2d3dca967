import type * as node from 'node:test'
import type { Extended, Fixtures, Inferred, TimeContext, UnstatedFixtures } from '@stilltime/adapter-kit'

type NodeTest = typeof node.test
type HookOptions = Parameters<typeof node.before>[1]
type Done = (error?: unknown) => void

/** Node's context of a test, with its fixtures. Its subtests and hooks have them too. */
export type TestContext<Given = TimeContext> = Given & {
  test: AddTest<Given>
  before: Hook<TestContext<Given>>
  after: Hook<TestContext<Given>>
  beforeEach: Hook<TestContext<Given>>
  afterEach: Hook<TestContext<Given>>
} & node.TestContext

/** A test or hook. It takes the context, or destructures it, and may take `done` after that. */
export type Body<Context> = (context: Context, done: Done) => unknown

/** Adds one test. */
export interface AddTest<Given> {
  (name?: string, fn?: Body<TestContext<Given>>): Promise<void>
  (name?: string, options?: node.TestOptions, fn?: Body<TestContext<Given>>): Promise<void>
  (options?: node.TestOptions, fn?: Body<TestContext<Given>>): Promise<void>
  (fn?: Body<TestContext<Given>>): Promise<void>
}

/** Adds a hook. Name the fixtures of an extended `test` in `Added` to ask for them. */
export type Hook<Context> = <Added = object>(fn: Body<Added & Context>, options?: HookOptions) => void

/** A hook of a suite or a file. Its `time` is that block's clock. */
export type BlockHook = Hook<TimeContext & node.SuiteContext>

type Modifier = Extract<keyof NodeTest, 'only' | 'skip' | 'todo' | 'expectFailure'>

/** Node's `test`, with fixtures. */
export interface TestApi<Given = TimeContext>
  extends AddTest<Given>,
    Record<Modifier, AddTest<Given>>,
    Omit<NodeTest, Modifier | 'test' | 'it' | 'before' | 'after' | 'beforeEach' | 'afterEach'> {
  test: TestApi<Given>
  it: TestApi<Given>
  before: BlockHook
  after: BlockHook
  beforeEach: Hook<TestContext<Given>>
  afterEach: Hook<TestContext<Given>>
  /** A `test` that has these fixtures too. One with a name already in use overrides the earlier. */
  extend<Added extends object = never>(
    fixtures: NoInfer<[Added] extends [never] ? never : Fixtures<Added, Given>>,
  ): TestApi<Extended<Given, Added>>
  /** The same, with each type taken from the value, or from an annotation such as `use: Use<Order>`. */
  extend<More extends UnstatedFixtures<Given>>(fixtures: More): TestApi<Extended<Given, Inferred<More, Given>>>
}
