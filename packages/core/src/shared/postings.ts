import fs from 'node:fs'
import { recordReader } from '../processes/record-file.ts'
import { engine } from '../scopes/engine.ts'
import { openClockFile } from './folder.ts'
import { BEAT_MS, type Posting } from './protocol.ts'
import { isAlive } from './tickets.ts'

/** A follower's view of a folder's clock file. */
export class Postings {
  private readonly readRecord: () => Posting | undefined
  private isConnected = false
  private checked: { readonly ticket: string; readonly atMs: number; readonly isAlive: boolean } | undefined

  constructor(folder: string) {
    this.readRecord = recordReader(fs, openClockFile(folder))
  }

  /** The posting of a holder that is alive. */
  read(): Posting | undefined {
    const posting = this.readRecord()
    if (!posting || this.isConnected) return posting
    const { ticket } = posting
    const atMs = engine.runtime.realMonotonicMs()
    if (this.checked?.ticket !== ticket || atMs - this.checked.atMs >= BEAT_MS / 2) {
      this.checked = { ticket, atMs, isAlive: isAlive(ticket) }
    }
    return this.checked.isAlive ? posting : undefined
  }

  /** An open socket shows that the holder is alive, even where its pid means nothing. */
  setConnected(isConnected: boolean): void {
    this.isConnected = isConnected
    this.checked = undefined
  }
}
