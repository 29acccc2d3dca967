import type { Callback, Timer, TimerKind } from './timer.ts'

/** Under this key a handle has a function that gives its timer, whichever copy of the package made it. */
const TIMER = Symbol.for('stilltime.timer')

/** The handles of up to so many waiting timers take too little room to be worth a look at their callbacks. */
const FEW_TIMERS = 1000

const ARROW_FUNCTION = /^(\(|[\w$]+\s*=>)/
const sourceOf = Function.prototype.toString

function itself(this: Timer): Timer {
  return this
}

/** The timer behind a handle. Undefined for anything else, a deep copy of a handle included. */
export function timerOf(handle: unknown): Timer | undefined {
  return typeof handle === 'object' ? (handle as { [TIMER]?: () => Timer } | null)?.[TIMER]?.() : undefined
}

/**
 * The handle that users hold, with the name and the methods of Node's. Runners print, diff and copy it, so only a
 * function leads on to the engine. A private field would not do: Vue and others wrap what they store in a proxy.
 */
export class Timeout {
  declare readonly kind: TimerKind
  declare readonly delayMs: number
  /** Makes two handles unequal in a deep comparison, and is the same in every run. */
  declare readonly serial: number

  constructor(timer: Timer) {
    this.kind = timer.kind
    this.delayMs = timer.delayMs
    this.serial = timer.serial
    Object.defineProperty(this, TIMER, { value: itself.bind(timer) })
    // An arrow function has no `this`, so the handle need not be kept for it. That is a quarter of a timer's memory.
    if (timer.owner.size <= FEW_TIMERS || !ARROW_FUNCTION.test(sourceOf.call(timer.callback))) timer.receiver = this
  }

  ref(): this {
    const timer = timerOf(this)
    timer?.owner.setRef(timer, true)
    return this
  }

  unref(): this {
    const timer = timerOf(this)
    timer?.owner.setRef(timer, false)
    return this
  }

  hasRef(): boolean {
    return timerOf(this)?.refed ?? false
  }

  /** Starts the wait again, even after the timer has fired. */
  refresh(): this {
    const timer = timerOf(this)
    if (timer?.callback) timer.owner.arm(timer)
    return this
  }

  close(): this {
    timerOf(this)?.cancel()
    return this
  }

  // Node's own `clearTimeout` clears a timer through these two, and so can clear ours once the shims are gone.
  get _onTimeout(): Callback | null {
    return timerOf(this)?.callback ?? null
  }

  set _onTimeout(callback: Callback | null) {
    const timer = timerOf(this)
    if (timer && callback) Object.assign(timer, { callback, receiver: this })
    else timer?.cancel()
  }

  get _destroyed(): boolean {
    const timer = timerOf(this)
    return !timer || (!timer.isWaiting && (timer.owner.firing !== timer || !timer.callback))
  }

  // Not documented by Node, but read by libraries.
  get _idleTimeout(): number {
    return timerOf(this)?.callback ? this.delayMs || 1 : -1
  }

  get _repeat(): number | null {
    return this.kind === 'setInterval' ? this.delayMs || 1 : null
  }
}

const symbolMethods = {
  [Symbol.toPrimitive](this: Timeout): number {
    return timerOf(this)?.number() ?? Number.NaN
  },
  [Symbol.dispose ?? Symbol.for('nodejs.dispose')](this: Timeout): void {
    this.close()
  },
}

for (const key of Object.getOwnPropertySymbols(symbolMethods)) {
  const value: unknown = Reflect.get(symbolMethods, key)
  Object.defineProperty(Timeout.prototype, key, { value, writable: true, configurable: true })
}
