// Leans on a private part of Deno: the hook through which its `node:test` mocks the timers.
import { captureFrames } from '../runtime/call-stack.ts'
import { fileOf } from '../runtime/scripts.ts'
import { Timeout, timerOf } from '../virtual/timers/timeout.ts'
import { type Callback, Timer } from '../virtual/timers/timer.ts'
import type { ShimContext, TimerRequest } from './context.ts'
import { nodeDelayMs } from './timeouts.ts'
import { cancelNumbered } from './web-timer.ts'

type Kind = 'setTimeout' | 'setInterval'

const HOOK = 'Deno.internal.node.mockTimers'
const KINDS: readonly Kind[] = ['setTimeout', 'setInterval']
const OWN_MODULE = 'ext:deno_node/timers.ts'

let hasWarned = false

function folderOf(file: string): string {
  return file.slice(0, file.lastIndexOf('/'))
}

/**
 * In Deno a named import of `node:timers` or `node:timers/promises` stays the native for ever. But each native asks
 * the hook whether to go on, so that is where such a call is caught. Call this before the timer shims go in.
 */
export function installDenoImportShims(context: ShimContext): void {
  const { runtime, patcher } = context
  const timers = context.hasNodeModules && runtime.process?.versions.deno ? runtime.builtin('timers') : undefined
  if (!timers) return
  const key = Object.getOwnPropertySymbols(timers).find((symbol) => symbol.description === HOOK)
  if (!key) {
    // Not an error, since everything else works.
    const text =
      'Named imports of node:timers and node:timers/promises keep real time in this Deno. Use their default exports.'
    if (!hasWarned) runtime.process?.emitWarning(text, { type: 'StilltimeWarning', code: 'UNSUPPORTED' })
    hasWarned = true
    return
  }

  const { clearTimeout } = timers
  const engineFolder = folderOf(fileOf(captureFrames(captureFrames)[0]))
  let request: TimerRequest | undefined
  let isClearing = false

  function start(kind: Kind, callback: Callback, delay: unknown, args: unknown[]): Timeout {
    const asked = request as TimerRequest
    request = undefined
    return new Timeout(asked.start(new Timer(asked.clock.schedule, kind, callback, nodeDelayMs(context, delay), args)))
  }

  const hook = {
    _apiEnabled(api: string): boolean {
      if (isClearing || !KINDS.includes(api as Kind)) return false
      const frames = captureFrames(hook._apiEnabled) as readonly NodeJS.CallSite[]
      if (frames[0]?.getFunctionName()?.startsWith('clear')) return true
      const caller = frames.find((frame) => fileOf(frame) !== OWN_MODULE && fileOf(frame) !== '')
      // The engine's own calls are for real timers.
      const isEngines = folderOf(fileOf(caller)) === engineFolder
      request = isEngines ? undefined : context.requestTimer(hook._apiEnabled, api as Kind)
      return request !== undefined
    },
    _setTimeout: (callback: Callback, delay: unknown, args: unknown[]) => start('setTimeout', callback, delay, args),
    _setInterval: (callback: Callback, delay: unknown, args: unknown[]) => start('setInterval', callback, delay, args),
    _clearTimer(handle: NodeJS.Timeout): void {
      const timer = timerOf(handle)
      if (timer) timer.cancel()
      if (timer || cancelNumbered(context, handle, KINDS)) return
      isClearing = true
      try {
        clearTimeout(handle)
      } finally {
        isClearing = false
      }
    },
  }
  const setHook: (hook: object | null) => void = Reflect.get(timers, key)
  setHook(hook)
  patcher.onRestore(() => setHook(null))
}
