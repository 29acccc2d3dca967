import { real, StilltimeError } from '@stilltime/core'
import type { FollowerStatus } from '@stilltime/core/adapter'
import { errorOf } from './failure.ts'
import { type Answer, MESSAGE_KEY, type Order, type Question, takeMessage } from './protocol.ts'

/** What is needed of a browser's `Worker`. */
export interface WebWorker extends EventTarget {
  postMessage(message: unknown): void
}

const PATIENCE_MS = 10_000

/** Carries orders to one worker. */
export class WorkerLink {
  private readonly place: string
  private readonly post: (message: unknown) => void
  private readonly onGone: () => void
  private readonly awaited: Array<(answer: Answer) => void> = []

  /** Call before anything else listens to the worker. */
  constructor(worker: WebWorker, url: string, onGone: () => void) {
    this.place = `the worker at ${url}`
    this.post = worker.postMessage.bind(worker)
    this.onGone = onGone
    worker.addEventListener('message', (event) => {
      const answer = takeMessage<Answer>(event)
      if (answer?.isClosed) this.drop()
      else if (answer) this.awaited.shift()?.(answer)
    })
    // A script that throws leaves its worker running. One that cannot be loaded gives an event with no message.
    worker.addEventListener('error', (event) => {
      if (!('message' in event)) this.drop()
    })
  }

  async send(order: Order): Promise<void> {
    const { failure } = await this.ask({ order })
    if (failure) throw errorOf(failure, this.place)
  }

  async status(): Promise<FollowerStatus> {
    return (await this.ask({})).status ?? {}
  }

  /** The worker has gone. */
  drop(): void {
    for (const answer of this.awaited.splice(0)) answer({})
    this.onGone()
  }

  private ask(question: Question): Promise<Answer> {
    return new Promise((resolve, reject) => {
      const limit = real.run(() => setTimeout(() => reject(this.silence()), PATIENCE_MS))
      this.awaited.push((answer) => {
        clearTimeout(limit)
        resolve(answer)
      })
      this.post({ [MESSAGE_KEY]: question })
    })
  }

  private silence(): StilltimeError {
    return new StilltimeError(
      'UNSUPPORTED',
      `Time cannot move, since ${this.place} has not answered for ${PATIENCE_MS / 1000} s. A worker that blocks, as ` +
        'in `Atomics.wait` or a long loop, cannot follow a clock: let it finish first, or turn `webWorkers` off.',
    )
  }
}
