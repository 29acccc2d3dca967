import { AsyncLocalStorage } from 'node:async_hooks'
import { installMachineLayer, type Timeline } from '@stilltime/core/launcher'
import type { Reading } from '../reading.ts'
import { HEADER, PROBE_PATH, readHeader } from '../requests/header.ts'
import { withoutStamp } from '../requests/in-address.ts'
import { stampDate } from './date-header.ts'

interface Emitter {
  emit(event: string, ...args: unknown[]): boolean
}

/** What is needed of a request of `node:http`, `node:https` or `node:http2`. */
export interface RequestLike extends Emitter {
  readonly url?: string | undefined
  readonly headers: Readonly<Record<string, unknown>>
}

/** What is needed of its response. */
export interface ResponseLike extends Emitter {
  readonly headersSent: boolean
  readonly sendDate?: boolean
  once(event: 'close', listener: () => void): unknown
  setHeader(name: string, value: string): unknown
  end(): unknown
}

interface Visit {
  readonly reading: Reading
  readonly header: string
  /** The real uptime from which work that the request left behind sees real time. */
  endsAtMs: number
}

/** Long enough for work that follows a response. A timer or a connection that outlives it is no longer the test's. */
const AFTERMATH_MS = 5000

// The preload and the middleware, as ESM or CommonJS, may all be in one process.
const SHARED = Symbol.for('stilltime.playwright.requests')

/** Gives each request's async context its own date, zone and locale. Timers and monotonic time are not touched. */
export class RequestTimes {
  private readonly storage = new AsyncLocalStorage<Visit | undefined>()
  private readonly uptime = process.uptime
  private readonly prepareForLocale: () => void

  constructor() {
    const reading = (): Reading | undefined => this.visit()?.reading
    const timeline: Timeline = {
      get course() {
        return reading()
      },
      get zoneId() {
        return reading()?.zone
      },
      get locale() {
        return reading()?.locale
      },
    }
    this.prepareForLocale = installMachineLayer(timeline)
  }

  /** The header of the request that the caller is serving. */
  header(): string | undefined {
    return this.visit()?.header
  }

  /** Calls `next` at the time in the request's header, if that was signed with `secret`. */
  handle(secret: string, request: RequestLike, response: ResponseLike, next: () => unknown): unknown {
    const inAddress = withoutStamp(request.url ?? '')
    const header = request.headers[HEADER] ?? inAddress?.stamp
    const reading = readHeader(header, secret)
    if (!reading) return next()
    if (inAddress)
      Object.assign(request, { url: inAddress.url }, 'originalUrl' in request && { originalUrl: inAddress.url })
    if (request.url === PROBE_PATH && !response.headersSent) {
      response.setHeader(HEADER, 'followed')
      response.end()
      return true
    }

    if (reading.locale) this.prepareForLocale()
    const visit: Visit = { reading, header: header as string, endsAtMs: Number.POSITIVE_INFINITY }
    response.once('close', () => {
      visit.endsAtMs = this.uptimeMs() + AFTERMATH_MS
    })
    // Events such as the end of the body come from the connection, outside the request's context.
    for (const emitter of [request, response]) {
      const { emit } = emitter
      emitter.emit = (...args) => this.storage.run(visit, () => emit.apply(emitter, args))
    }
    const isBrowser = /^Mozilla/.test(String(request.headers['user-agent']))
    stampDate(response, (isForCache) => {
      const clockMs = this.storage.run(visit, () => Date.now())
      return new Date(
        isForCache && isBrowser
          ? Math.max(
              clockMs,
              this.outside(() => Date.now()),
            )
          : clockMs,
      ).toUTCString()
    })
    return this.storage.run(visit, next)
  }

  /** Calls `body` on real time, whichever request the caller came from. */
  outside<Result>(body: () => Result): Result {
    return this.storage.run(undefined, body)
  }

  private uptimeMs(): number {
    return this.uptime() * 1000
  }

  private visit(): Visit | undefined {
    const visit = this.storage.getStore()
    const isLive = visit && (visit.endsAtMs === Number.POSITIVE_INFINITY || this.uptimeMs() < visit.endsAtMs)
    return isLive ? visit : undefined
  }
}

/** The one of this thread. The first call puts the shims of the date in place. */
export function requestTimes(): RequestTimes {
  if (!(SHARED in globalThis)) Object.defineProperty(globalThis, SHARED, { value: new RequestTimes() })
  return Reflect.get(globalThis, SHARED)
}
