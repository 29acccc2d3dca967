// A file is the one channel that a process can read at once and without the event loop, however it was started.
// It holds a record as JSON, twice over, so that a read which overlaps a write can be told: its halves differ.
import type { Builtins } from '../runtime/natives.ts'

const RECORD_BYTES = 512
const FILE_BYTES = 2 * RECORD_BYTES

/** A write takes microseconds. Halves that differ for this many reads were left by a writer that failed. */
const MOST_READS = 10_000

/** Replaces the record in an open file. */
export function writeRecord(fs: Builtins['fs'], descriptor: number, record: object): void {
  fs.writeSync(descriptor, JSON.stringify(record).padEnd(RECORD_BYTES).repeat(2), 0, 'latin1')
}

/** Reads an open file's record: the same object for as long as it is unchanged, and undefined if there is none. */
export function recordReader<Value>({ readSync }: Builtins['fs'], descriptor: number): () => Value | undefined {
  const bytes = Buffer.alloc(FILE_BYTES)
  const known = Buffer.alloc(FILE_BYTES)
  let record: Value | undefined
  return () => {
    for (let reads = 0; reads < MOST_READS && readSync(descriptor, bytes, 0, FILE_BYTES, 0) === FILE_BYTES; reads++) {
      if (bytes.equals(known)) return record
      if (bytes.compare(bytes, 0, RECORD_BYTES, RECORD_BYTES) !== 0) continue
      bytes.copy(known)
      try {
        record = JSON.parse(bytes.toString('latin1', 0, RECORD_BYTES))
      } catch {
        record = undefined
      }
      return record
    }
    return undefined
  }
}
