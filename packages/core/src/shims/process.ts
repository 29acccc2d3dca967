import type { ShimContext } from './context.ts'
import { disguise } from './patcher.ts'

type HrTime = [seconds: number, nanoseconds: number]

const NS_PER_SECOND = 1_000_000_000n

function toNs(ms: number): bigint {
  const wholeMs = Math.floor(ms)
  return BigInt(wholeMs) * 1_000_000n + BigInt(Math.round((ms - wholeMs) * 1e6))
}

/** `process.hrtime` and `process.uptime`. */
export function installProcessShims(context: ShimContext): void {
  const { global, runtime, patcher, readMonotonic } = context
  if (!context.hasNodeModules) return
  const { process } = global

  // Each source is read after the reference and rounded up, so that it cannot step back when a clock starts.
  const referenceMs = runtime.realMonotonicMs()
  const uptimeLeadMs = Math.ceil(process.uptime() * 1000 - referenceMs)
  const hrtimeLeadNs = process.hrtime.bigint() - toNs(referenceMs)

  patcher.method<() => number>(process, 'uptime', (native) => {
    const uptime = (): number => {
      const ms = readMonotonic(uptime, 'hrtime')
      return ms === undefined ? native() : (ms + uptimeLeadMs) / 1000
    }
    return uptime
  })

  patcher.method<() => bigint>(process.hrtime, 'bigint', (native) => {
    const bigint = (): bigint => {
      const ms = readMonotonic(bigint, 'hrtime')
      return ms === undefined ? native() : toNs(ms) + hrtimeLeadNs
    }
    return bigint
  })

  const native = process.hrtime
  const hrtime = (since?: HrTime): HrTime => {
    // Also for its checks on the argument.
    const result = native(since)
    const ms = readMonotonic(hrtime, 'hrtime')
    if (ms === undefined) return result
    const ns = toNs(ms) + hrtimeLeadNs
    const seconds = Number(ns / NS_PER_SECOND) - (since?.[0] ?? 0)
    const nanoseconds = Number(ns % NS_PER_SECOND) - (since?.[1] ?? 0)
    result[0] = nanoseconds < 0 ? seconds - 1 : seconds
    result[1] = nanoseconds < 0 ? nanoseconds + 1e9 : nanoseconds
    return result
  }
  patcher.replace(process, 'hrtime', Object.assign(disguise(hrtime, native), { bigint: native.bigint }))
}
