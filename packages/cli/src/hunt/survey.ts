import type { RunRecord, UseRecord } from '../probe/records.ts'
import { type RaceTurn, testKey } from '../watch/task.ts'

/** A turn is tried after each of a test's first so many reads, and of its file's. */
const MAX_TURNS = { test: 6, setup: 3 }

/** Test files by absolute path. Undefined stands for the whole command. */
export type Files = ReadonlySet<string> | undefined

/** What the first run showed of who uses the clock and the zone. */
export class Survey {
  /** Every file with a test that ran. */
  readonly allFiles: ReadonlySet<string>
  /** Those that read the clock, or start a process that may. */
  readonly clockFiles: ReadonlySet<string>
  /** Those, and the ones that use only the zone. */
  readonly datedFiles: ReadonlySet<string>
  /** A use that belongs to no one file, so that any may depend on it. */
  readonly commonUse: UseRecord | undefined
  /** Whether files share modules, so that one may lean on what another read. */
  readonly sharesModules: boolean
  /** Those that use the default locale, or start a process that may. */
  readonly localeFiles: Files
  /** The zone that the project itself has set for all its tests, if it has. */
  readonly ownZone: string | undefined
  private readonly calendarUses: readonly Extract<RunRecord, { type: 'calendar' }>[]
  /** By file, then by test. The key '' stands for no file, and for no test. */
  private readonly readCounts = new Map<string, Map<string, number>>()

  constructor(records: readonly RunRecord[]) {
    const allUses = records.filter((entry) => entry.type === 'use')
    const uses = allUses.filter((use) => use.what !== 'locale')
    const filesOf = (entries: readonly { file: string | undefined }[]) =>
      new Set(entries.flatMap(({ file }) => file ?? []))
    this.allFiles = filesOf(records.filter((entry) => entry.type === 'test'))
    this.clockFiles = filesOf(uses.filter((use) => use.what !== 'zone'))
    this.datedFiles = filesOf(uses)
    const ofLocale = allUses.filter((use) => use.what === 'locale' || use.what === 'launch')
    const isCommon = this.allFiles.size === 0 || ofLocale.some((use) => use.file === undefined)
    this.localeFiles = isCommon ? undefined : filesOf(ofLocale)
    const [ownZone, ...otherZones] = new Set(
      uses.flatMap((use) => (use.file || this.allFiles.size === 0 ? [use.ownZone] : [])),
    )
    this.ownZone = otherZones.length === 0 ? ownZone : undefined
    this.calendarUses = records.filter((entry) => entry.type === 'calendar')
    const common = uses.filter((use) => use.file === undefined)
    this.commonUse = common.find((use) => use.what !== 'zone') ?? common[0]
    this.sharesModules = uses.some((use) => use.sharesModules)
    for (const { file = '', titles } of records.filter((entry) => entry.type === 'read')) {
      const counts = this.readCounts.get(file) ?? new Map<string, number>()
      const key = titles ? testKey(titles) : ''
      this.readCounts.set(file, counts.set(key, (counts.get(key) ?? 0) + 1))
    }
  }

  /** Whether a test may depend on the time, and not only on the zone. */
  mayReadClock(file: string | undefined): boolean {
    return file === undefined || (this.commonUse?.what ?? 'zone') !== 'zone' || this.clockFiles.has(file)
  }

  /** Whether a test was seen to read the clock while it ran. */
  readsInTest(file: string, titles: readonly string[]): boolean {
    return this.readCounts.get(file)?.has(testKey(titles)) ?? false
  }

  /** Whether a file asked for a weekday, and the zones that it named. */
  calendarOf(file: string): { isWeekly: boolean; zones: string[] } {
    const uses = this.calendarUses.filter((use) => use.file === file)
    return {
      isWeekly: uses.some((use) => 'isWeekly' in use),
      zones: uses.flatMap((use) => ('zone' in use ? use.zone : [])),
    }
  }

  /** Whether the clock was read, but never where a test was known to run, as under a runner that has changed. */
  hasOnlyStrayReads(): boolean {
    return this.allFiles.size > 0 && this.readCounts.size === 1 && this.readCounts.has('')
  }

  /** Each place for a turn of the clock that lies between two reads somewhere, with the files in which it does. */
  turns(): { turn: RaceTurn; files: Files }[] {
    const files = [...this.readCounts].map(([file, counts]) => ({
      file,
      setup: counts.get('') ?? 0,
      test: Math.max(0, ...[...counts].flatMap(([key, count]) => (key === '' ? [] : count))),
    }))
    const common = files.find(({ file }) => file === '')?.setup ?? 0
    const hasCommonSetup = common > 0 || this.commonUse?.what === 'clock'
    const counts = (phase: RaceTurn['phase']) => Array.from({ length: MAX_TURNS[phase] }, (_, index) => index + 1)
    const where = (phase: RaceTurn['phase'], afterReads: number, holds: (file: (typeof files)[number]) => boolean) => {
      const found = files.filter((file) => file.file !== '' && holds(file)).map(({ file }) => file)
      return found.length > 0 ? [{ turn: { phase, afterReads }, files: new Set(found) }] : []
    }
    // With no runner that we know, the whole program counts as one test.
    if (this.allFiles.size === 0) {
      return counts('test')
        .filter((afterReads) => afterReads < common)
        .map((afterReads) => ({ turn: { phase: 'test', afterReads }, files: undefined }))
    }
    return [
      ...counts('test').flatMap((reads) => where('test', reads, ({ test }) => test > reads)),
      ...where('test', 0, ({ test, setup }) => test > 0 && (setup > 0 || hasCommonSetup)),
      ...counts('setup').flatMap((reads) => where('setup', reads, ({ setup }) => setup > reads)),
    ]
  }
}
