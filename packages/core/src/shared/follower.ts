// An entry point, loaded by the preload in each process that is on a shared clock.
import fs from 'node:fs'
import type { SharedFollower } from '../processes/join.ts'
import { Answering } from './answering.ts'
import { Postings } from './postings.ts'

/** Undefined if the folder has gone, as that of a test's children does with its clock. */
export function followShared(folder: string): SharedFollower | undefined {
  if (!fs.existsSync(folder)) return undefined
  try {
    const postings = new Postings(folder)
    return {
      read: () => postings.read(),
      followTimers() {
        const answering = new Answering(folder, postings)
        return () => answering.isAsked
      },
    }
  } catch (error) {
    // Such as another user's process, which must run all the same.
    process.emitWarning(`stilltime: this process keeps its own time. ${(error as Error).message}`)
    return undefined
  }
}
