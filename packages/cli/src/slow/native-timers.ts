import childProcess from 'node:child_process'
import { syncBuiltinESMExports } from 'node:module'
import { Socket } from 'node:net'
import type { LayerTimer } from '@stilltime/core/launcher'

type Native = (this: unknown, ...args: unknown[]) => unknown

/** What paces the time limits that Node keeps without `setTimeout`. In each method, `entry` is the function called. */
export interface NativeTimerKeeper {
  readonly factor: number
  /** False to leave the caller's limit as it is. */
  takeNativeTimer(timer: LayerTimer, entry: object, isAnyones: boolean): boolean
  firing(timer: LayerTimer): void
}

function isLimit(delayMs: unknown): delayMs is number {
  return typeof delayMs === 'number' && delayMs > 0
}

/** Node and HTTP clients set a socket's limit for the code that uses them, so it is paced whoever the caller is. */
function paceSockets(keeper: NativeTimerKeeper): void {
  const timers = new WeakMap<object, LayerTimer>()
  const { prototype } = Socket
  const { setTimeout: native } = prototype
  prototype.setTimeout = function setTimeout(this: Socket, delayMs, ...rest) {
    const timer = { kind: "a socket's time-out", delayMs }
    if (!isLimit(delayMs) || !keeper.takeNativeTimer(timer, setTimeout, true))
      return native.call(this, delayMs, ...rest)
    timers.set(this, timer)
    return Object.assign(native.call(this, Math.ceil(delayMs / keeper.factor), ...rest), { timeout: delayMs })
  }
  // Not a listener, which the tested code could count or remove.
  const inherited: { emit: Native } = Object.getPrototypeOf(prototype)
  prototype.emit = function emit(this: Socket, ...args: unknown[]): boolean {
    const timer = args[0] === 'timeout' && timers.get(this)
    if (timer) keeper.firing(timer)
    return Boolean(inherited.emit.apply(this, args))
  }
}

function hasTimedOut(outcome: unknown): boolean {
  const { code, error = { code } } = Object(outcome)
  return error.code === 'ETIMEDOUT'
}

function paceSyncChildren(keeper: NativeTimerKeeper): void {
  for (const name of ['spawnSync', 'execSync', 'execFileSync']) {
    const native: Native = Reflect.get(childProcess, name)
    const paced: Native = function (...args) {
      const index = args.findIndex((argument) => isLimit(Object(argument).timeout))
      const options = Object(args[index])
      const timer = { kind: `${name}'s timeout`, delayMs: options.timeout }
      if (index < 0 || !keeper.takeNativeTimer(timer, paced, false)) return native.apply(this, args)
      let outcome: unknown
      try {
        outcome = native.apply(
          this,
          args.with(index, { ...options, timeout: Math.ceil(timer.delayMs / keeper.factor) }),
        )
        return outcome
      } catch (error) {
        outcome = error
        throw error
      } finally {
        if (hasTimedOut(outcome)) keeper.firing(timer)
      }
    }
    Reflect.set(childProcess, name, Object.defineProperty(paced, 'name', { value: name }))
  }
  syncBuiltinESMExports()
}

/** Shortens the time-outs of sockets and of children that are waited for synchronously. */
export function paceNativeTimers(keeper: NativeTimerKeeper): void {
  paceSockets(keeper)
  paceSyncChildren(keeper)
}
