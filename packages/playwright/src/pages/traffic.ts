import type { BrowserContext, Frame, Request } from '@playwright/test'
import { real } from '@stilltime/core'
import { pause } from '../pause.ts'

const LOOK_MS = 250

function frameOf(request: Request): Frame | undefined {
  try {
    return request.frame()
  } catch {
    // The first request of a pop-up is older than its frame.
    return undefined
  }
}

/** The requests that a browser context has in flight. */
export class Traffic {
  /** When each began, in real time. */
  private readonly requests = new Map<Request, number>()
  /** The navigations that have no response yet. */
  private readonly navigations = new Map<Request, Frame | undefined>()

  constructor(context: BrowserContext) {
    const forget = (request: Request): void => {
      this.requests.delete(request)
      this.navigations.delete(request)
    }
    context.on('request', (request) => {
      this.requests.set(request, real.now())
      if (request.isNavigationRequest()) this.navigations.set(request, frameOf(request))
    })
    context.on('response', (response) => this.navigations.delete(response.request()))
    context.on('requestfinished', forget)
    context.on('requestfailed', forget)
  }

  /** Whether a request that began less than `limitMs` ago is still in flight. */
  isLoading(limitMs: number): boolean {
    return [...this.requests.values()].some((startMs) => real.now() - startMs < limitMs)
  }

  /**
   * Waits for a call to `frame`, or to all frames, unless a navigation holds it up. The browser delivers such a call
   * with the response, which the test itself may be keeping back.
   */
  async unlessHeld<Value>(call: Promise<Value>, frame?: Frame): Promise<Value | undefined> {
    const outcome = call.then((value) => ({ value }))
    for (;;) {
      const done = await Promise.race([outcome, pause(LOOK_MS)])
      if (done) return done.value
      if (frame ? this.isNavigating(frame) : this.navigations.size > 0) return undefined
    }
  }

  private isNavigating(frame: Frame | null): boolean {
    return frame !== null && ([...this.navigations.values()].includes(frame) || this.isNavigating(frame.parentFrame()))
  }
}
