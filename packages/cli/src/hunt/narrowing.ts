import { count, printable } from '../text.ts'
import type { RunMoment } from './moment.ts'
import type { HuntOptions } from './options.ts'
import { type RunRequest, union } from './runs.ts'
import type { Subject } from './subjects.ts'
import type { Survey } from './survey.ts'

/** How many test files the planned runs left out. */
export interface Narrowing {
  readonly testFiles: number
  readonly filesLeftOut: number
  /** Says so, or says why none could be. */
  readonly note: string | undefined
}

/**
 * What a hunt makes of its survey.
 * @param obstacle What turned out to keep it from leaving files out, if anything did.
 */
export function narrowingOf(survey: Survey, { native, slow }: HuntOptions, obstacle: string | undefined): Narrowing {
  const { allFiles, datedFiles, commonUse } = survey
  const testFiles = allFiles.size
  const undated = [...allFiles].filter((file) => !datedFiles.has(file)).length
  const none = (why: string | undefined): Narrowing => ({
    testFiles,
    filesLeftOut: 0,
    note: why && `No test file was left out of a run, since ${printable(why)}.`,
  })
  if (obstacle) return none(obstacle)
  if (undated === 0 || native || slow) return none(undefined)
  if (commonUse?.what === 'clock')
    return none(`all may depend on a read of the clock at ${commonUse.site ?? 'the start'}`)
  const note = `${undated} of ${count(testFiles, 'test file')} never used the date or zone, and so later runs left them out.`
  return { testFiles, filesLeftOut: undated, note }
}

/**
 * The files to run at each planned moment, which may be none.
 * @param broken What failed at the present. It is run once more, in case that was chance.
 */
export function plannedRequests(
  moments: readonly RunMoment[],
  survey: Survey,
  broken: readonly Subject[],
  { present, native }: HuntOptions,
): RunRequest[] {
  const { allFiles, clockFiles, datedFiles, commonUse, sharesModules } = survey
  // What another program reads cannot be seen.
  if (allFiles.size === 0 || commonUse?.what === 'clock' || native) return moments.map((moment) => ({ moment }))
  const brokenFiles = new Set(broken.flatMap(({ path }) => path ?? []))
  // One file may use what another had a shared module work out. A last run of all finds such a test if it expires.
  const isInDoubt = sharesModules || clockFiles.size === 0
  return moments.map((moment, index) => {
    if (isInDoubt && index === moments.length - 1) return { moment }
    const isNewZone = moment.zone !== present.zone && moments.findIndex(({ zone }) => zone === moment.zone) === index
    const inNewZone = commonUse ? undefined : datedFiles
    return { moment, files: union(isNewZone ? inNewZone : clockFiles, index === 0 ? brokenFiles : clockFiles) }
  })
}
