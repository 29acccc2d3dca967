/** Carries a {@link Timeline} to a child process as JSON, and to a worker thread as environment data. */
export const TIMELINE_KEY = 'STILLTIME_TIMELINE'

/** A wall clock as a function of the true time, so that any number of processes read the same from it. */
export interface Course {
  /** What the clock read at `realMs`. */
  readonly epochMs: number
  readonly realMs: number
  /** 0 when frozen. */
  readonly speed: number
}

/** A time, a zone and a locale. Whichever is missing is left to the machine. */
export interface Setting {
  readonly course?: Course | undefined
  readonly zoneId?: string | undefined
  readonly locale?: string | undefined
}

/** Where a process finds the clock of the test that started it. */
export interface ClockAddress {
  readonly path: string
  /** Tells the clock's file from a later one at the same path. */
  readonly token: number
  readonly ownerPid: number
  /** For a process that may not open the file, such as another user's. */
  readonly atLaunch: Setting
}

/** The file that libfaketime reads. */
export interface NativeFile {
  readonly path: string
  /** The true time from which the library counts, if that is known. */
  readonly startMs?: number | undefined
}

/** Where a program other than Node finds the time, through libfaketime. */
export interface NativeAddress extends NativeFile {
  readonly library: string
  /** The library's names for its shared memory. */
  readonly shared: string
  /** The zone, where `Timeline.tz` does not carry it. Node has it from its shims, and goes back to `machineTz`. */
  readonly tz?: string | undefined
  readonly machineTz?: string | undefined
}

/** All that a process is told about time by the one that starts it. Plain data. */
export interface Timeline extends Setting {
  /** A zone that the platform applies by itself. As on any machine, a process with a `TZ` of its own keeps that. */
  readonly tz?: string | undefined
  /** A test's clock, which wins for as long as it lasts. */
  readonly clock?: ClockAddress | undefined
  /** The folder of a shared clock, which wins whenever a test holds it, and which timers follow too. */
  readonly shared?: string | undefined
  /** Its timers stay off the shared clock, since time cannot move until this process has ended. */
  readonly blocksClock?: boolean | undefined
  readonly native?: NativeAddress | undefined
  /** The STILLTIME_ variables that this was made from, so that a descendant notices when it is given others. */
  readonly origin?: string | undefined
  /** A folder with a `node` that puts the preload back, for the PATH of a shell, which may overwrite NODE_OPTIONS. */
  readonly relayFolder?: string | undefined
  /** On Windows, a folder in which each process keeps a file named for it, so that the command can end them all. */
  readonly rosterFolder?: string | undefined
  /** A CommonJS module whose `probe(timeline)` each process calls first. Once it returns true, descendants do not. */
  readonly probeFile?: string | undefined
  /** A file for the probe of `stilltime run` to write, which shows that a process took the time. */
  readonly receiptFile?: string | undefined
  /** A CommonJS module whose `watch(task, tools)` gives each thread a watcher of its clock. */
  readonly watcher?: { readonly file: string; readonly task: unknown } | undefined
}

const MAX_EPOCH_MS = 8.64e15

/** What a course reads at a true time, in whole milliseconds. */
export function readCourse({ epochMs, realMs, speed }: Course, realNowMs: number): number {
  return Math.min(Math.floor(epochMs + (realNowMs - realMs) * speed), MAX_EPOCH_MS)
}
