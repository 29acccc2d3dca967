import type { Worker } from 'node:worker_threads'
import type { Natives } from './natives.ts'
import type { Work } from './work.ts'

interface Thread {
  /** Whether it has been started, or sent a message, since it last sent one. */
  isAsked: boolean
  isRefed: boolean
  messageCount: number
  idleMs: number
}

/** Calls `listener` before each call of a method of `worker`, which stays the one that its class has then. */
function before(worker: Worker, name: keyof Worker, listener: (first: unknown) => void): void {
  const own = Object.getOwnPropertyDescriptor(worker, name)?.value
  function value(this: unknown, ...args: unknown[]): unknown {
    listener(args[0])
    return Reflect.apply(own ?? Object.getPrototypeOf(worker)[name], this, args)
  }
  Object.defineProperty(worker, name, { value, writable: true, configurable: true })
}

/** Knows which worker threads owe an answer. Those that do not keep the process alive, such as a compiler's, never do. */
export class ThreadWatch {
  private readonly threads = new Map<Worker, Thread>()
  private readonly ports = new WeakSet<object>()
  private clockCount = 0

  constructor(natives: Natives) {
    natives
      .builtin('diagnostics_channel')
      ?.subscribe('worker_threads', (message) => this.add((message as { worker: Worker }).worker))
  }

  /** Each clock gives a quiet thread an `ioWait` of its own. */
  noteClockStart(): void {
    this.clockCount++
  }

  /** A pool may talk to its threads through ports of its own, which keep the process alive while a task is out. */
  notePort(port: object): void {
    this.ports.add(port)
  }

  /** `handles` are those that keep the process alive. */
  list(handles: readonly object[]): Work[] {
    if (this.threads.size === 0) return []
    const work: Work[] = []
    for (const [source, thread] of this.threads) {
      const { isAsked, isRefed, messageCount, idleMs } = thread
      if (!isRefed) continue
      thread.idleMs = source.performance?.eventLoopUtilization().idle ?? Number.NaN
      const [kind, mark] = isAsked
        ? (['worker thread', messageCount] as const)
        : (['quiet thread', `${this.clockCount} ${messageCount}`] as const)
      work.push({ kind, source, mark, waitedMs: 0, isComputing: isAsked && thread.idleMs === idleMs })
    }
    for (const source of handles) {
      if (this.ports.has(source)) work.push({ kind: 'quiet thread', source, mark: this.clockCount, waitedMs: 0 })
    }
    return work
  }

  private add(worker: Worker): void {
    const thread: Thread = { isAsked: true, isRefed: true, messageCount: 0, idleMs: 0 }
    const noteMessage = (isAsked: boolean): void => {
      thread.isAsked = isAsked
      thread.messageCount++
    }
    this.threads.set(worker, thread)
    before(worker, 'ref', () => Object.assign(thread, { isRefed: true }))
    before(worker, 'unref', () => Object.assign(thread, { isRefed: false }))
    before(worker, 'postMessage', () => noteMessage(true))
    before(worker, 'terminate', () => noteMessage(true))
    before(worker, 'emit', (event) => {
      if (event === 'message') noteMessage(false)
      else if (event === 'exit') this.threads.delete(worker)
    })
  }
}
