import { type Callback, Timer } from './timer.ts'

/** A timer that is its own handle, with the name and the methods of Node's. */
export class Timeout extends Timer {
  ref(): this {
    this.owner.setRef(this, true)
    return this
  }

  unref(): this {
    this.owner.setRef(this, false)
    return this
  }

  hasRef(): boolean {
    return this.refed
  }

  /** Starts the wait again, even after the timer has fired. */
  refresh(): this {
    if (this.callback) this.owner.arm(this)
    return this
  }

  close(): this {
    this.cancel()
    return this
  }

  // Node's own `clearTimeout` clears a timer through these two, and so can clear ours once the shims are gone.
  get _onTimeout(): Callback | null {
    return this.callback ?? null
  }

  set _onTimeout(callback: Callback | null) {
    if (callback) this.callback = callback
    else this.cancel()
  }

  get _destroyed(): boolean {
    return this.ticket === 0 && (this.owner.firing !== this || !this.callback)
  }

  // Not documented by Node, but read by libraries.
  get _idleTimeout(): number {
    return this.callback ? this.delayMs || 1 : -1
  }

  get _repeat(): number | null {
    return this.kind === 'setInterval' ? this.delayMs || 1 : null
  }
}

for (const [key, value] of [
  [Symbol.toPrimitive, Timeout.prototype.number],
  [Symbol.dispose ?? Symbol.for('nodejs.dispose'), Timeout.prototype.cancel],
  // Printing a handle would otherwise print the whole engine.
  [
    Symbol.for('nodejs.util.inspect.custom'),
    function inspect(this: Timeout): string {
      return `Timeout { virtual ${this.kind}, ${this.delayMs} ms }`
    },
  ],
] as const) {
  Object.defineProperty(Timeout.prototype, key, { value, writable: true, configurable: true })
}
