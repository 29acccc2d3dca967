// The folder through which a clock is shared. It holds:
//   clock         the holder's posting, or nothing
//   turn-…        a ticket for the holder, and one for each test that waits
//   follower-…    a follower's name; beside it `.sock`, `.away` while it is blocked by design, `.dismissed` once its
//                 parent has told it to end
//   native-…      where the libfaketime file of one command is, and the command's own course
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { OTHER_TEMPORARY_FOLDER, writingIn } from '../processes/writing.ts'
import { StilltimeError } from '../values/errors.ts'
import { show } from '../values/show.ts'

/** The shortest limit on a socket's path is that of macOS. */
const LONGEST_SOCKET_PATH = 103

const descriptors = new Map<string, number>()

/** Runs `write`, and explains a folder that cannot take files. */
export function writingInFolder<Result>(folder: string, write: () => Result): Result {
  return writingIn(folder, 'Share the clock through another folder.', write)
}

function refuse(folder: string, problem: string): never {
  throw new StilltimeError('INVALID_OPTION', `A clock cannot be shared through ${show(folder)}, which ${problem}`)
}

/** The real path of a folder that is this user's alone. */
export function checkFolder(given: string): string {
  const path = resolve(given)
  if (!fs.existsSync(path)) {
    refuse(given, `does not exist (${path}). Start the app first: stilltime run --shared ${given} -- npm start`)
  }
  const stats = fs.statSync(path)
  if (!stats.isDirectory()) refuse(given, 'is a file. Name a folder, such as .clock.')
  const uid = process.geteuid?.()
  if (uid !== undefined) {
    if (uid !== stats.uid && uid !== 0) refuse(given, "is another user's. Only its owner can move time: use your own.")
    if (stats.mode & 0o002) refuse(given, 'every user can write to. Name a folder of its own, such as .clock.')
    // As `mkdir` leaves it where each user has a group.
    if (stats.mode & 0o020) fs.chmodSync(path, stats.mode & 0o7757)
  }
  return fs.realpathSync(path)
}

/** Opens the clock file, and makes it if need be. It stays, since followers keep it open from test to test. */
export function openClockFile(folder: string): number {
  const { O_CREAT, O_RDWR } = fs.constants
  return writingInFolder(folder, () => fs.openSync(join(folder, 'clock'), O_RDWR | O_CREAT, 0o600))
}

/** As `checkFolder`, for the command that starts followers, which makes the folder. */
export function prepareFolder(given: string): string {
  const path = resolve(given)
  if (!fs.existsSync(path)) {
    writingInFolder(path, () => {
      fs.mkdirSync(path, { recursive: true, mode: 0o700 })
      fs.writeFileSync(join(path, '.gitignore'), '*\n')
    })
  }
  const folder = checkFolder(given)
  socketPath(folder, `follower-${'0'.repeat(24)}`)
  fs.closeSync(openClockFile(folder))
  return folder
}

/** A folder for the followers that one process starts. It goes when that process exits, at the latest. */
export function temporaryClockFolder(): { readonly path: string; remove(): void } {
  const path = writingIn(tmpdir(), OTHER_TEMPORARY_FOLDER, () => fs.mkdtempSync(resolve(tmpdir(), 'stilltime-')))
  const remove = (): void => {
    process.off('exit', remove)
    // A follower may be adding an entry.
    fs.rmSync(path, { recursive: true, force: true, maxRetries: 5, retryDelay: 1 })
  }
  process.once('exit', remove)
  try {
    writingIn(tmpdir(), OTHER_TEMPORARY_FOLDER, () => fs.writeFileSync(join(path, 'clock'), ' ', { mode: 0o600 }))
  } catch (error) {
    remove()
    throw error
  }
  return { path: fs.realpathSync(path), remove }
}

/** The folder's entries, in order. None if it has been removed. */
export function entriesOf(folder: string): string[] {
  try {
    return fs.readdirSync(folder).sort()
  } catch {
    return []
  }
}

/** Undefined if its owner has just removed it. */
export function readEntry(folder: string, name: string): string | undefined {
  try {
    return fs.readFileSync(join(folder, name), 'utf8')
  } catch {
    return undefined
  }
}

/** Nobody sees the entry until it is whole. */
export function writeEntry(folder: string, name: string, text: string): void {
  const draft = join(folder, `new-${name}`)
  writingInFolder(folder, () => {
    try {
      fs.writeFileSync(draft, text, { mode: 0o600 })
      fs.renameSync(draft, join(folder, name))
    } catch (error) {
      removeEntries(folder, `new-${name}`)
      throw error
    }
  })
}

/** Makes an empty entry, unless the folder has gone with its clock. */
export function markEntry(folder: string, name: string): void {
  try {
    fs.writeFileSync(join(folder, name), '')
  } catch {
    // Nobody is left to see it.
  }
}

export function hasEntry(folder: string, name: string): boolean {
  return fs.existsSync(join(folder, name))
}

/** Sorts followers by when they started. */
export function followerId(startMs: number, threadId: number): string {
  return `follower-${startMs.toString(36)}-${process.pid}-${threadId}`
}

/** Undefined for an entry that is not a follower's name. */
export function readFollowerId(name: string): { pid: number; isThread: boolean } | undefined {
  const [, pid, threadId] = /^follower-\w+-(\d+)-(\d+)$/.exec(name) ?? []
  return pid ? { pid: Number(pid), isThread: threadId !== '0' } : undefined
}

/** The threads of a process that follow. */
export function followerIdsOf(folder: string, pid: number): string[] {
  return entriesOf(folder).filter((name) => readFollowerId(name)?.pid === pid)
}

export function removeEntries(folder: string, ...names: string[]): void {
  for (const name of names) {
    try {
      fs.unlinkSync(join(folder, name))
    } catch {
      // Another process came first, or this one has given up its rights.
    }
  }
}

/** Removes what a follower has put in the folder. */
export function removeFollower(folder: string, id: string): void {
  removeEntries(folder, id, `${id}.sock`, `${id}.away`)
}

/** Where a follower listens. */
export function socketPath(folder: string, id: string): string {
  if (process.platform === 'win32') return `\\\\.\\pipe\\stilltime-${id}`
  const path = join(folder, `${id}.sock`)
  if (Buffer.byteLength(path) <= LONGEST_SOCKET_PATH) return path
  if (process.platform !== 'linux')
    refuse(folder, 'has too long a path for a socket. Use one of 60 characters at most.')
  const key = `${fs.statSync(folder).ino} ${folder}`
  if (!descriptors.has(key)) descriptors.set(key, fs.openSync(folder, 'r'))
  return `/proc/self/fd/${descriptors.get(key)}/${id}.sock`
}
