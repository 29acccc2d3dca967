// What the test that holds a shared clock and the processes that follow it tell each other. All that is true of the
// clock is in one file, which a follower reads whenever it needs the time. A socket only wakes it, and brings its answer.
import type { Socket } from 'node:net'
import { basename, relative } from 'node:path'
import { isMainThread, threadId } from 'node:worker_threads'
import type { Course, Setting } from '../processes/timeline.ts'
import type { TimerKind } from '../virtual/timers/timer.ts'

/** The record in a folder's clock file, while a test holds the clock. */
export interface Posting extends Setting {
  readonly course: Course
  /** The holder's ticket, which shows whether it is alive. */
  readonly ticket: string
  /** Counts the clocks that have been posted under that ticket. */
  readonly serial: number
  /** How much time had passed by `course.realMs`. A change of the date alone adds nothing, nor does waiting while frozen. */
  readonly passedMs: number
  /** Whether timers fire by themselves when their delay has really passed, only when asked, or take no notice of the clock. */
  readonly timers: 'live' | 'manual' | 'real'
  readonly ioWaitMs: number
}

/** With an id: fire the timers that are due, let their work finish, and report. Without: read the file. */
export interface Ask {
  readonly id?: number
}

/** Where a follower stands once it has nothing left to do. */
export interface Report {
  /** `dueMs` is on the scale of `passedMs`. */
  readonly next?: { readonly kind: TimerKind; readonly dueMs: number; readonly site: string | undefined } | undefined
  /** The remote ports of the connections that it has accepted. */
  readonly serves: readonly number[]
  /** Its pid, if a timer or a server keeps it alive, so that its parent need not wait for it to end. */
  readonly stayingPid?: number | undefined
  /** The names of the real work for which `ioWait` was not enough. */
  readonly passedWork: readonly string[]
  /** Differs from one report to the next if the process has done anything in between. */
  readonly activity: string
}

/** A follower's last words. One that is killed has none. */
export interface Farewell {
  readonly code: number
  readonly hadTimers: boolean
  readonly error?: string | undefined
}

/** With no field at all, it says that the follower is still at work. */
export interface Answer {
  readonly id?: number
  readonly report?: Report
  readonly farewell?: Farewell
}

/** How often each side shows that it is alive, and looks whether the other is. */
export const BEAT_MS = 250

/** How long a follower may be silent. */
export function followerPatienceMs(ioWaitMs: number): number {
  return Math.max(10 * ioWaitMs, 3000)
}

/** Where `passedMs` has got to at a true time. */
export function passedAt({ passedMs, course }: Posting, realNowMs: number): number {
  return passedMs + (realNowMs - course.realMs) * course.speed
}

/** Identifies one clock of one holder. */
export function clockIdOf(posting: Posting | undefined): string | undefined {
  return posting && `${posting.ticket} ${posting.serial}`
}

export function send(socket: Socket, message: Ask | Answer): void {
  if (socket.writable) socket.write(`${JSON.stringify(message)}\n`)
}

export function onMessage<Message>(socket: Socket, listener: (message: Message) => void): void {
  let rest = ''
  socket.setEncoding('utf8').on('data', (text: string) => {
    const lines = (rest + text).split('\n')
    rest = lines.pop() as string
    for (const line of lines) listener(JSON.parse(line))
  })
}

/** `node src/server.js (pid 4121)`, for errors. */
export function ownName(): string {
  const [program = '', script] = process.argv
  const words = script ? `${basename(program)} ${relative(process.cwd(), script) || '.'}` : basename(program)
  return `${words} (pid ${process.pid}${isMainThread ? '' : `, thread ${threadId}`})`
}
