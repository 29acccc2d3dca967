import { statSync, writeFileSync } from 'node:fs'

/** libfaketime 0.9.10 gives its shared memory the size of one counter, though it holds two and four `timespec`s. */
const SIZE_IN_0_9_10 = 8
const TIMES = 4

function timespec(ms: number): bigint[] {
  const seconds = Math.floor(ms / 1000)
  return [BigInt(seconds), BigInt(Math.round((ms - seconds * 1000) * 1e6))]
}

/**
 * libfaketime 0.9.10 takes the deadline of a sleep on the monotonic clock for a faked time, even when told to leave that
 * clock alone, and so breaks Python's `time.sleep`. It subtracts the faked start and adds the monotonic one. For a clock
 * that is never moved, making the two equal in its shared memory cancels that. Other versions are left as they are.
 */
export function alignMonotonicStart(shared: string, { epochMs, realMs }: { epochMs: number; realMs: number }): void {
  const path = `/dev/shm${shared.split(' ')[1]}`
  if (!process.arch.endsWith('64') || statSync(path, { throwIfNoEntry: false })?.size !== SIZE_IN_0_9_10) return
  const starts = Array.from({ length: TIMES }, (_, index) => timespec(index === 0 ? realMs : epochMs))
  writeFileSync(path, new BigInt64Array([0n, 0n, ...starts.flat()]), { flag: 'r+' })
}
