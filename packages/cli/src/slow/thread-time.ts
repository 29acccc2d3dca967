import { openSync, readSync } from 'node:fs'
import { performance } from 'node:perf_hooks'

// Saved now, since tests replace them and the timer layer will.
const { nodeTiming } = performance
const { bigint } = process.hrtime
const read = readSync

/** The monotonic time that all processes share. */
export function sharedMs(): number {
  return Number(bigint()) / 1e6
}

/** How long this thread's event loop has had nothing to do, in all. */
export function totalIdleMs(): number {
  return nodeTiming.idleTime
}

function preemptionMeter(): () => number {
  const buffer = Buffer.alloc(96)
  let totalMs = 0
  try {
    const descriptor = openSync('/proc/thread-self/schedstat', 'r')
    return () => {
      const fields = buffer.toString('latin1', 0, read(descriptor, buffer, 0, buffer.length, 0)).split(' ')
      totalMs = Number(fields[1]) / 1e6 || totalMs
      return totalMs
    }
  } catch {
    return () => 0
  }
}

/** How long this thread has waited for a processor, in all. Only Linux tells. */
export const totalPreemptedMs: () => number = preemptionMeter()
