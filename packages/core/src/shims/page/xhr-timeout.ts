import { Timer } from '../../virtual/timers/timer.ts'
import type { VirtualClock } from '../../virtual/virtual-clock.ts'
import type { ShimContext, TimerRequest } from '../context.ts'
import { asMethod } from '../patcher.ts'
import { prototypeOf } from './interfaces.ts'

type Native = (this: unknown, ...args: unknown[]) => unknown

interface Request extends EventTarget {
  readonly readyState: number
}

/** A request whose time-out is on a clock. The browser knows of none until that has passed. */
interface Flight {
  readonly clock: VirtualClock
  readonly sentMs: number
  timeoutMs: number
  timer?: Timer | undefined
  onEnd?: () => void
}

const OPENED = 1
const DONE = 4

/** How long an advance waits for the browser to give a request up. */
const GIVE_UP_MS = 5000

/** `XMLHttpRequest`'s `timeout`. */
export function installXhrTimeoutShim(context: ShimContext): void {
  const { global, patcher, runtime } = context
  const prototype = prototypeOf(global, 'XMLHttpRequest')
  const timeout = prototype && Object.getOwnPropertyDescriptor(prototype, 'timeout')
  if (!prototype || !timeout?.get || !timeout.set) return
  const { get: getTimeout, set: setTimeout } = timeout
  const flights = new WeakMap<Request, Flight>()
  const synchronous = new WeakSet<Request>()

  function land(request: Request): void {
    const flight = flights.get(request)
    if (!flight) return
    flights.delete(request)
    flight.timer?.cancel()
    flight.onEnd?.()
    setTimeout.call(request, flight.timeoutMs)
  }

  /** The browser times the request out itself, with all its events, in a task that the clock waits for. */
  function expire(request: Request, flight: Flight): void {
    setTimeout.call(request, 1)
    if (flight.clock.ended) return
    const given = new Promise<object>((resolve) => {
      flight.onEnd = () => resolve({})
      runtime.setTimeout(flight.onEnd, GIVE_UP_MS)
    })
    void given.then(flight.clock.addFollower({ name: 'an XMLHttpRequest', moved() {}, status: () => given }))
  }

  function arm(request: Request, flight: Flight, asked: TimerRequest | undefined): void {
    flight.timer?.cancel()
    flight.timeoutMs = getTimeout.call(request)
    if (flight.timeoutMs === 0 || asked?.clock !== flight.clock) return
    setTimeout.call(request, 0)
    const leftMs = Math.max(0, flight.sentMs + flight.timeoutMs - flight.clock.now.elapsedMs())
    flight.timer = asked.start(new Timer(flight.clock.schedule, 'xhr.timeout', () => expire(request, flight), leftMs))
  }

  function onChange(this: Request): void {
    if (this.readyState === DONE) land(this)
  }

  patcher.getter(prototype, 'timeout', (native) => {
    return function (this: Request): unknown {
      return flights.get(this)?.timeoutMs ?? native.call(this)
    }
  })
  patcher.setter(prototype, 'timeout', (native) => {
    return function timeout(this: Request, value: unknown): void {
      native.call(this, value)
      const flight = flights.get(this)
      if (flight) arm(this, flight, context.requestTimer(timeout, 'setTimeout'))
    }
  })
  patcher.method<Native>(prototype, 'open', (native) =>
    asMethod<Request>((request, args) => {
      land(request)
      if (args.length > 2 && !args[2]) synchronous.add(request)
      else synchronous.delete(request)
      return native.apply(request, args)
    }),
  )
  patcher.method<Native>(prototype, 'send', (native) => {
    return function send(this: Request, ...args: unknown[]): unknown {
      const isNew = this.readyState === OPENED && !flights.has(this) && !synchronous.has(this)
      const asked = isNew ? context.requestTimer(send, 'setTimeout') : undefined
      if (!asked || asked.clock.isRunnersFake) return native.apply(this, args)
      const flight: Flight = { clock: asked.clock, sentMs: asked.clock.now.elapsedMs(), timeoutMs: 0 }
      flights.set(this, flight)
      this.addEventListener('readystatechange', onChange)
      arm(this, flight, asked)
      try {
        return native.apply(this, args)
      } catch (error) {
        land(this)
        throw error
      }
    }
  })
}
