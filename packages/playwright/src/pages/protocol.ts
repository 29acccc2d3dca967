import type { ErrorCode, PendingTimer, TimerMode } from '@stilltime/core'
import type { Reading } from '../reading.ts'

/** The key, for `Symbol.for`, under which a frame's global object holds its {@link Agent}. */
export const AGENT_KEY = 'stilltime.playwright.agent'

/** The test's clock, as a frame is told of it. */
export interface SharedClock extends Reading {
  /** Higher for a clock that started later. */
  readonly id: number
  readonly timers: TimerMode
}

/** Time that has passed for the test, and has yet to pass in the frames. */
export interface TimePassed {
  readonly how: 'advance' | 'skip'
  readonly ms: number
}

/** Where frames are to be. */
export interface Order {
  /** Rises, so that a document which was born under an order does not carry it out again. */
  readonly serial: number
  /** Undefined for real time. */
  readonly clock: SharedClock | undefined
  readonly passed: TimePassed | undefined
}

/** An error in a frame, as data. */
export interface Failure {
  /** Set if the error is stilltime's. */
  readonly code: ErrorCode | undefined
  readonly text: string
}

/** What runs in each frame. It throws nothing, so a failed call means that the frame has gone. */
export interface Agent {
  /** Takes effect before it returns, unless time has to pass. */
  follow(order: Order): Promise<Failure | undefined>
  pending(): PendingTimer[]
}
