// The file that libfaketime reads at each read of the clock.
import type { Builtins } from '../runtime/natives.ts'
import { StilltimeError } from '../values/errors.ts'
import type { Course, NativeFile } from './timeline.ts'

export function unsupported(problem: string): StilltimeError {
  return new StilltimeError('UNSUPPORTED', `Programs other than Node take the time through libfaketime, ${problem}`)
}

/** Throws `UNSUPPORTED` if the library cannot show this course. */
export function checkCourse({ epochMs, speed }: Pick<Course, 'epochMs' | 'speed'>): void {
  if (speed !== 0 && speed !== 1) throw unsupported(`which cannot share the speed ${speed}. Leave the speed at 1.`)
  if (speed === 0 && epochMs < 0) throw unsupported('which cannot stand still before 1970. Use a running clock.')
}

// The library rounds a fraction down, and reads a point as the program's locale has it.
function secondsOf(epochMs: number): string {
  return `${Math.floor(epochMs / 1000)}.${String(epochMs % 1000).padStart(3, '0')}0000005`
}

function timestampOf({ epochMs, realMs, speed }: Course, startMs: number | undefined): string {
  if (speed === 0) return secondsOf(epochMs)
  const offsetMs = epochMs - realMs
  // Given an offset, the library adds it to the time of each file that is touched. So give the time at its start.
  if (startMs !== undefined && startMs + offsetMs >= 0) return `@${secondsOf(startMs + offsetMs)}`
  return `${offsetMs < 0 ? '' : '+'}${offsetMs}e-3`
}

/** Puts a course in the file, for every user to read. `writerId` keeps apart processes that write at the same time. */
export function writeCourse(fs: Builtins['fs'], { path, startMs }: NativeFile, course: Course, writerId: number): void {
  checkCourse(course)
  const next = `${path}.${writerId}`
  fs.writeFileSync(next, `${timestampOf(course, startMs)}\n`)
  fs.chmodSync(next, 0o644)
  // A rename gives a reader either file, whole.
  fs.renameSync(next, path)
}
