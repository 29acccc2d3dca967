import type { ErrorCode, PendingTimer, TimerMode } from '@stilltime/core'
import type { FollowerStatus } from '@stilltime/core/adapter'

/** The key, for `Symbol.for`, under which the global object of a frame or worker holds its {@link Agent}. */
export const AGENT_KEY = 'stilltime.agent'

/** A clock, as a frame or worker is told of it. */
export interface SharedClock {
  /** Higher for a clock that started later. */
  readonly id: number
  /** What the clock read at `realMs`. */
  readonly epochMs: number
  readonly realMs: number
  /** 0 when frozen. */
  readonly speed: number
  readonly zone: string
  /** `'system'` leaves it the browser's. */
  readonly locale: string
  readonly timers: TimerMode
  readonly webWorkers: boolean
}

/** Time that has passed on the clock, and has yet to pass for the agent. */
export interface TimePassed {
  readonly how: 'advance' | 'skip'
  readonly ms: number
}

/** Where agents are to be. */
export interface Order {
  /** Rises, so that a document which was born under an order does not carry it out again. */
  readonly serial: number
  /** Undefined for real time. */
  readonly clock: SharedClock | undefined
  readonly passed: TimePassed | undefined
}

/** An error in a frame or worker, as data. */
export interface Failure {
  /** Set if the error is stilltime's. */
  readonly code: ErrorCode | undefined
  readonly text: string
}

/** What runs in each frame and worker. It throws nothing, so a failed call means that its realm has gone. */
export interface Agent {
  /** Takes effect before it returns, unless time has to pass. */
  follow(order: Order): Promise<Failure | undefined>
  status(): Promise<FollowerStatus>
  pending(): PendingTimer[]
  /** Gives up the advance that is under way, and names the timer that it was busy with. */
  halt(): string | undefined
  /** Takes the frame's animations to their ends, and endless ones back to their starts. */
  finishAnimations(): void
  /** Makes this worker take its orders from whoever started it. `url` is that of the worker's own script. */
  serveParent(url: string, first: Order): void
}

/** Orders and answers go among a worker's own messages, under this key, so that the two keep their order. */
export const MESSAGE_KEY = '@stilltime'

/** What a worker is asked. With no order, for its status. */
export interface Question {
  readonly order?: Order
}

/** What a worker says: one answer to each question, in their order, and unasked that it has closed itself. */
export interface Answer {
  readonly failure?: Failure | undefined
  readonly status?: FollowerStatus
  readonly isClosed?: boolean
}

/** Takes a message of ours away from the listeners that were added later, and gives what it carries. */
export function takeMessage<Content>(event: Event): Content | undefined {
  const content = (event as { data?: Record<string, Content> }).data?.[MESSAGE_KEY]
  if (content) event.stopImmediatePropagation()
  return content
}
