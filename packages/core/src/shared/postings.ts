import fs from 'node:fs'
import { recordReader } from '../processes/record-file.ts'
import { engine } from '../scopes/engine.ts'
import { openClockFile } from './folder.ts'
import { BEAT_MS, type Posting } from './protocol.ts'
import { isAlive } from './tickets.ts'

/** A follower's view of a folder's clock file. */
export class Postings {
  /** The holder is waiting for an answer, and moves nothing meanwhile. */
  isAsked = false
  private readonly readRecord: () => Posting | undefined
  private isConnected = false
  /** The record, for the rest of a synchronous stretch of work that the holder is waiting for. */
  private kept: { readonly posting: Posting | undefined } | undefined
  private checked: { readonly ticket: string; readonly atMs: number; readonly isAlive: boolean } | undefined

  constructor(folder: string) {
    this.readRecord = recordReader(fs, openClockFile(folder))
  }

  /** The posting of a holder that is alive. */
  read(): Posting | undefined {
    const posting = this.isAsked ? this.readOnce() : this.readRecord()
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

  /** Each getter of a date asks for the zone, and a cron library calls a hundred to find its next run. */
  private readOnce(): Posting | undefined {
    if (this.kept) return this.kept.posting
    this.kept = { posting: this.readRecord() }
    void Promise.resolve().then(() => {
      this.kept = undefined
    })
    return this.kept.posting
  }
}
