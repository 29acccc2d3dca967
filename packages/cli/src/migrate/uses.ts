// The terms in which the tools' modules describe a file.
import type { NodePath } from '@babel/traverse'
import type { Source, Value } from '../editing/source.ts'

/** `runner` is `vi` or `jest`. */
export type Tool = 'runner' | 'sinon' | 'mockdate' | 'timekeeper' | 'node' | 'stilltime'

/** The clock that a call starts. */
export interface ClockSpec {
  /** An argument of the call, or text to write. Absent for the present. */
  readonly when?: NodePath | string | undefined
  /** The tool passes `when` to `new Date`, which reads text in another way than stilltime. */
  readonly asDate?: boolean
  /** `when` may be undefined, which the tool takes for 0. */
  readonly orZero?: boolean
  readonly isRunning?: boolean
  readonly options?: Readonly<Record<string, Value>>
}

/** One place at which a file uses a tool. */
export interface Use {
  /** A call, or a function of the tool that is handed to a hook. */
  readonly node: NodePath
  readonly tool?: Tool
  /**
   * - `start`: of fake time.
   * - `set`: of the date. It starts fake time if there is none.
   * - `move`: needs fake time.
   * - `watch`: changes nothing.
   */
  readonly effect: 'start' | 'set' | 'stop' | 'move' | 'watch'
  readonly spec?: ClockSpec
  /** A Sinon sandbox, which stops only the clock that it started. */
  readonly owner?: string
  /** Fake time ends with the test, as it will under stilltime. */
  readonly endsItself?: boolean
  /** Gets each time that the place runs, or none if the file does not show when it does. */
  rewrite?(rewriter: Rewriter, visits: readonly Visit[]): void
}

export const startsFakeTime = ({ effect, tool }: Use): boolean =>
  (effect === 'start' || effect === 'set') && tool !== 'stilltime'

/** Fake time, from one run of the call that started it. */
export interface FakeTime {
  readonly start: Use
  /** What it will end with: a test or a block. */
  readonly scope: object
  readonly isForOneTest: boolean
  hasDate: boolean
  /** The test or block in which a call stopped it. */
  stoppedIn?: object
}

export type Phase = 'body' | 'beforeAll' | 'test' | 'afterEach' | 'afterAll'

/** One run of a use. */
export interface Visit {
  readonly clock: FakeTime | undefined
  /** Fake time that the tool still has, but that will have ended with an earlier test or block. */
  readonly leaked: FakeTime | undefined
  readonly phase: Phase
  /** The test or block that is running. */
  readonly scope: object
  /** Nothing but clean-up follows in the test's function. After that function: nothing that waits. */
  readonly isLast: boolean
  readonly hasSubtests: boolean
}

/** What a tool's module is given, and adds to. */
export interface Survey {
  readonly source: Source
  readonly uses: Use[]
  /** Where each call, and each name or member that is handed to a call, comes from. */
  readonly callees: ReadonlyMap<NodePath, string>
  /** The text of the runner's configuration. */
  readonly config: string
  refuse(node: NodePath, advice: string): void
  /** Whether the file, or one of the project's that it imports, reads the date. */
  readsDate(): boolean
  /** Known only by the time of `rewrite`. */
  visitsOf(use: Use): readonly Visit[]
}

/** Writes the calls that start stilltime's clocks, and the variables through which later lines reach them. */
export interface Rewriter {
  readonly source: Source
  /** The file's name for one of the adapter's exports. */
  nameOf(exported: string): string
  /** Starts a clock in place of the tool's call, or with `keepsCall` above it. */
  start(use: Use, visits: readonly Visit[], keepsCall?: boolean): void
  /** Calls `edit` with a variable that holds the clock of `use`, and with `.` or `?.`. */
  reach(use: Use, visits: readonly Visit[], edit: (handle: string, dot: string) => void): void
  /** Puts a call of `method` on the clock in place of the tool's call. */
  callOnClock(use: Use, visits: readonly Visit[], method: string, spec?: ClockSpec): void
}
