/** Where the clock turns: after so many reads of each test, or of each file's loading and `before` hooks. */
export interface RaceTurn {
  readonly phase: 'test' | 'setup'
  readonly afterReads: number
}

/** A clock that reaches `turnMs` only at a chosen read. */
export interface Race extends RaceTurn {
  readonly turnMs: number
  /** A millisecond passes at `each` read, only at the `turn`, or at `none`, which leaves the turn out. */
  readonly steps: 'each' | 'turn' | 'none'
  /** Each test takes a later second than the last, so that the clock never goes back. */
  readonly isForwardOnly?: boolean | undefined
}

/** How far a file's clock is ahead of the run's, and those of some of its tests, by {@link testKey}. */
export interface FileOffsets {
  readonly fileMs: number
  readonly testsMs: Readonly<Record<string, number>>
}

/** What the watcher of each thread is to do. Plain data. */
export interface Task {
  /** Record which files and tests use the clock or the zone. */
  readonly surveys?: boolean | undefined
  /** The run's zone, for a survey to tell it from one that the project sets. */
  readonly zone?: string | undefined
  /** Record which files use the default locale, too. */
  readonly surveysLocale?: boolean | undefined
  /** Record the certificates that TLS is given. */
  readonly notesCertificates?: boolean | undefined
  /** The test file that started this process. */
  readonly startedBy?: string | undefined
  readonly race?: Race | undefined
  /** Names a JSON file of {@link FileOffsets} by path. It could be too long for a variable. */
  readonly offsetsFile?: string | undefined
}

/** Stands for a test within its file. */
export function testKey(titles: readonly string[]): string {
  return JSON.stringify(titles)
}

/** As `--race` takes it. */
export function turnText({ phase, afterReads }: RaceTurn): string {
  return phase === 'setup' ? `setup:${afterReads}` : String(afterReads)
}
