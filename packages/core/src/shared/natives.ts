// Programs other than Node under `stilltime run --shared --native`. Each command has a libfaketime file, which the
// holder writes itself, so that a database has the new time even when a synchronous move returns.
import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import { writeCourse } from '../processes/faketime-file.ts'
import { recordReader } from '../processes/record-file.ts'
import type { Course, NativeFile } from '../processes/timeline.ts'
import { entriesOf, openClockFile, readEntry, removeEntries, writeEntry } from './folder.ts'
import type { Posting } from './protocol.ts'
import { isAlive, Ticket } from './tickets.ts'

interface NativeEntry {
  readonly file: NativeFile
  readonly ownCourse: Course
}

/** Puts each command's programs on `course`, or with none, back on their own. */
export function moveNatives(folder: string, entries: readonly string[], course: Course | undefined): void {
  for (const name of entries) {
    const text = name.startsWith('native-') && readEntry(folder, name)
    if (!text) continue
    const { file, ownCourse }: NativeEntry = JSON.parse(text)
    try {
      writeCourse(fs, file, course ?? ownCourse, process.pid)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error
      // Its programs have ended.
      removeEntries(folder, name)
    }
  }
}

/** Has holders move a libfaketime file. */
export function addNative(folder: string, { path, startMs }: NativeFile, ownCourse: Course): void {
  const name = `native-${randomBytes(6).toString('hex')}`
  const descriptor = openClockFile(folder)
  const read = recordReader<Posting>(fs, descriptor)
  writeEntry(folder, name, JSON.stringify({ file: { path, startMs }, ownCourse } satisfies NativeEntry))
  // A test may hold the clock already, and may move it meanwhile.
  for (let applied: Posting | undefined, posting = read(); posting !== applied; posting = read()) {
    applied = posting
    moveNatives(folder, [name], posting && isAlive(posting.ticket) ? posting.course : undefined)
  }
  fs.closeSync(descriptor)
}

/** Sends the programs of every command in a folder back to their own time, if the test that held them was killed. */
export function releaseNatives(folder: string): void {
  const descriptor = openClockFile(folder)
  let ticket: Ticket | undefined
  try {
    const posting = recordReader<Posting>(fs, descriptor)()
    if (!posting || isAlive(posting.ticket)) return
    ticket = new Ticket(folder)
    if (ticket.holder()) return
    fs.ftruncateSync(descriptor)
    moveNatives(folder, entriesOf(folder), undefined)
  } finally {
    ticket?.drop()
    fs.closeSync(descriptor)
  }
}
