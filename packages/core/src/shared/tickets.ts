// The queue for a shared clock. Each ticket is a file whose name gives its place and its owner, who keeps it open.
import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import { basename, join } from 'node:path'
import { entriesOf, removeEntries, writingInFolder } from './folder.ts'
import { ownName } from './protocol.ts'

const TICKET = /^turn-(\d{10})-(\d+)-(\d+)-\w+$/

/** Whether a ticket's owner still has it. */
export function isAlive(ticket: string): boolean {
  const [, , pid, descriptor] = TICKET.exec(ticket) ?? []
  try {
    // Unlike a signal, this also knows of a thread that was ended, a process that nobody has reaped, and a reused pid.
    if (process.platform === 'linux') return basename(fs.readlinkSync(`/proc/${pid}/fd/${descriptor}`)) === ticket
    return process.kill(Number(pid), 0)
  } catch (error) {
    return ['EPERM', 'EACCES'].includes((error as NodeJS.ErrnoException).code ?? '')
  }
}

/** The pid in a ticket's name. */
export function pidOf(ticket: string): number {
  return Number(TICKET.exec(ticket)?.[2])
}

function ticketsIn(folder: string): string[] {
  return entriesOf(folder).filter((name) => TICKET.test(name))
}

/** A place at the end of a folder's queue. */
export class Ticket {
  readonly folder: string
  name: string
  private readonly descriptor: number
  private beats = 0
  private isDropped = false

  constructor(folder: string) {
    const token = randomBytes(4).toString('hex')
    this.folder = folder
    this.name = `new-turn-${token}`
    this.descriptor = writingInFolder(folder, () => fs.openSync(join(folder, this.name), 'wx', 0o600))
    try {
      writingInFolder(folder, () => fs.writeSync(this.descriptor, ownName()))
      // Whoever got a later place meanwhile may not have seen this one, and may hold the clock by now.
      do {
        const place = Number(TICKET.exec(ticketsIn(folder).at(-1) ?? '')?.[1] ?? 0) + 1
        const name = `turn-${String(place).padStart(10, '0')}-${process.pid}-${this.descriptor}-${token}`
        fs.renameSync(join(folder, this.name), join(folder, name))
        this.name = name
      } while (ticketsIn(folder).at(-1) !== this.name)
    } catch (error) {
      this.drop()
      throw error
    }
  }

  /** The ticket whose turn it is, if that is another. Clears away those of the dead. */
  holder(): string | undefined {
    for (const name of ticketsIn(this.folder)) {
      if (name >= this.name) break
      if (isAlive(name)) return name
      removeEntries(this.folder, name)
    }
    return undefined
  }

  /** Shows those who wait that the owner is not stuck, by changing the file's time. */
  beat(): void {
    this.beats += 2
    fs.futimesSync(this.descriptor, this.beats, this.beats)
  }

  /** Safe to repeat. */
  drop(): void {
    if (this.isDropped) return
    this.isDropped = true
    removeEntries(this.folder, this.name)
    fs.closeSync(this.descriptor)
  }
}
