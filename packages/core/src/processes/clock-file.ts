import { engine } from '../scopes/engine.ts'
import { nodeModule } from './node.ts'
import type { ClockAddress, Course, Setting } from './timeline.ts'

// A file is the one channel that a child can read at once and without the event loop, however it was started.
// It holds a record twice over, so that a read which overlaps a write can be told: its halves differ.
// A record is four doubles (token, epochMs, realMs, speed), the zone's id and the locale. An empty file means the clock ended.
const ZONE_OFFSET = 32
const LOCALE_OFFSET = 128
const RECORD_BYTES = 192
const FILE_BYTES = 2 * RECORD_BYTES
const FILE_NAME = /^stilltime-clock-(\d+)-\d+$/
const OWNER_CHECK_MS = 250

/** The owner's end of a clock's file. */
export interface ClockFile {
  readonly address: Omit<ClockAddress, 'atLaunch'>
  write(setting: Setting & { readonly course: Course }): void
  close(): void
}

function isAlive(pid: number): boolean {
  try {
    return nodeModule('process').kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

function removeFilesOfDeadOwners(folder: string): void {
  const fs = nodeModule('fs')
  for (const name of fs.readdirSync(folder)) {
    const ownerPid = FILE_NAME.exec(name)?.[1]
    if (!ownerPid || isAlive(Number(ownerPid))) continue
    try {
      fs.unlinkSync(nodeModule('path').join(folder, name))
    } catch {
      // Another user's, or another process came first.
    }
  }
}

/** Makes a file in the temporary folder. On Linux it has no name there, so that not even a crash leaves it behind. */
export function createClockFile(): ClockFile {
  const fs = nodeModule('fs')
  const process = nodeModule('process')
  const folder = nodeModule('os').tmpdir()
  // Tests stub Math.random.
  const token = nodeModule('crypto').randomInt(2 ** 47)
  const namedPath = nodeModule('path').resolve(folder, `stilltime-clock-${process.pid}-${token}`)
  const descriptor = fs.openSync(namedPath, 'wx', 0o600)
  const namelessPath = `/proc/${process.pid}/fd/${descriptor}`
  const isNameless = process.platform === 'linux' && fs.existsSync(namelessPath)
  const remove = () => fs.rmSync(namedPath, { force: true })
  if (isNameless) {
    remove()
  } else {
    removeFilesOfDeadOwners(folder)
    process.once('exit', remove)
  }

  const bytes = new Uint8Array(FILE_BYTES)
  const numbers = new Float64Array(bytes.buffer)
  return {
    address: { path: isNameless ? namelessPath : namedPath, token, ownerPid: process.pid },
    write({ course: { epochMs, realMs, speed }, zoneId = '', locale = '' }) {
      numbers.set([token, epochMs, realMs, speed])
      bytes.fill(0, ZONE_OFFSET, RECORD_BYTES)
      for (let index = 0; index < zoneId.length; index++) bytes[ZONE_OFFSET + index] = zoneId.charCodeAt(index)
      for (let index = 0; index < locale.length; index++) bytes[LOCALE_OFFSET + index] = locale.charCodeAt(index)
      bytes.copyWithin(RECORD_BYTES, 0, RECORD_BYTES)
      fs.writeSync(descriptor, bytes, 0, FILE_BYTES, 0)
    },
    close() {
      fs.ftruncateSync(descriptor)
      fs.closeSync(descriptor)
      if (isNameless) return
      process.off('exit', remove)
      remove()
    },
  }
}

/** Reads a clock from another process or thread. The reader answers undefined once the clock or its owner has ended. */
export function followClock({ path, token, ownerPid, atLaunch }: ClockAddress): () => Setting | undefined {
  // Saved now, since the code in this process may mock them.
  const { closeSync, openSync, readSync, statSync } = nodeModule('fs')
  let descriptor: number | undefined
  try {
    // After the clock's end, its descriptor's number can belong to a pipe, and opening one may block.
    if (statSync(path).isFile()) descriptor = openSync(path, 'r')
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') return () => atLaunch
  }

  const bytes = Buffer.alloc(FILE_BYTES)
  const numbers = new Float64Array(bytes.buffer, bytes.byteOffset, 4)
  const textAt = (offset: number) =>
    bytes[offset] ? bytes.toString('latin1', offset, bytes.indexOf(0, offset)) : undefined
  let ownerSeenMs = Number.NEGATIVE_INFINITY

  function isOwnerAlive(): boolean {
    const nowMs = engine.runtime.realNowMs()
    if (Math.abs(nowMs - ownerSeenMs) < OWNER_CHECK_MS) return true
    ownerSeenMs = nowMs
    return isAlive(ownerPid)
  }

  return () => {
    while (descriptor !== undefined) {
      if (readSync(descriptor, bytes, 0, FILE_BYTES, 0) < FILE_BYTES || numbers[0] !== token || !isOwnerAlive()) {
        closeSync(descriptor)
        descriptor = undefined
      } else if (bytes.compare(bytes, 0, RECORD_BYTES, RECORD_BYTES) === 0) {
        const course = { epochMs: numbers[1] as number, realMs: numbers[2] as number, speed: numbers[3] as number }
        return { course, zoneId: textAt(ZONE_OFFSET), locale: textAt(LOCALE_OFFSET) }
      }
    }
    return undefined
  }
}
