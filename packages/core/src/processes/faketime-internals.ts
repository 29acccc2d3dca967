import { nodeModule } from './node.ts'
import type { Course } from './timeline.ts'

/** libfaketime 0.9.10 gives its shared memory the size of one counter, though it holds two and four `timespec`s. */
const SIZE_IN_0_9_10 = 8
const TIMES = 4

function timespec(ms: number): bigint[] {
  const seconds = Math.floor(ms / 1000)
  return [BigInt(seconds), BigInt(Math.round((ms - seconds * 1000) * 1e6))]
}

/**
 * Sets the starting times in the shared memory of libfaketime 0.9.10: the real one to that of `course`, which it
 * returns. Other versions are left as they are.
 *
 * That version takes the deadline of a sleep on the monotonic clock for a faked time, even when told to leave that
 * clock alone, and so breaks Python's `time.sleep`. It subtracts the faked start and adds the monotonic one. Making the
 * two equal cancels that, until the clock is moved. With `willMove` such a sleep is left to fail, rather than be wrong.
 */
export function setStart(shared: string, { epochMs, realMs }: Course, willMove: boolean): number | undefined {
  const fs = nodeModule('fs')
  const path = `/dev/shm${shared.split(' ')[1]}`
  const isKnown = fs.statSync(path, { throwIfNoEntry: false })?.size === SIZE_IN_0_9_10
  if (!isKnown || !nodeModule('process').arch.endsWith('64')) return undefined
  const monotonicMs = willMove ? 0 : epochMs
  const starts = Array.from({ length: TIMES }, (_, index) => timespec(index === 0 ? realMs : monotonicMs))
  fs.writeFileSync(path, new BigInt64Array([0n, 0n, ...starts.flat()]), { flag: 'r+' })
  return realMs
}
