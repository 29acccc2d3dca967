// A tool that runs tests saves the functions that tell the time as it loads, to be safe from fake timers. Looking at the
// caller would make every read many times slower, so only the two ways in which they save one are looked at.
import { findCaller } from '../runtime/call-stack.ts'
import { isKnownAs } from '../runtime/known-packages.ts'
import { packageOf } from '../runtime/scripts.ts'
import type { AnyFunction } from './patcher.ts'

function isCalledByTestTool(entry: object): boolean {
  return isKnownAs(packageOf(findCaller(entry).file), 'test tool')
}

/** Whether `Date.now` has been called as a method of one of such a tool's own objects. */
export function isTestToolsMethod(self: unknown, now: AnyFunction): boolean {
  return typeof self === 'object' && isCalledByTestTool(now)
}

/** Makes `shim.bind(…)` give such a tool the native. */
export function bindingNativeForTestTools<Shim extends AnyFunction>(shim: Shim, native: AnyFunction): Shim {
  function bind(this: AnyFunction, ...args: unknown[]): unknown {
    return Reflect.apply(native.bind, this === shim && isCalledByTestTool(bind) ? native : this, args)
  }
  return Object.defineProperty(shim, 'bind', { value: bind, writable: true, configurable: true })
}
