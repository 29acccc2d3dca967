// Leans on how Node ties async hooks to promises. Should that change, the checks here fail and only speed is lost.
import type { HookCallbacks } from 'node:async_hooks'
import type { Builtins, Natives } from './natives.ts'
import { imitatorOf } from './node-internals.ts'

/** An async hook. */
export interface Hook {
  enable(): void
  disable(): void
}

function isMarked(promise: object): boolean {
  return Object.getOwnPropertySymbols(promise).length > 0
}

/**
 * Makes a function that tells whether any async hook follows promises. Node then marks each with symbols: as it is made,
 * or for a hook with no `init` as its job runs. A context with a queue of its own can run such a job at once.
 */
function followedProbe(vm: Builtins['vm']): () => boolean {
  let runJob: (() => object) | undefined
  const prepare = (): (() => object) => {
    const context = vm.createContext({}, { microtaskMode: 'afterEvaluate' })
    const script = new vm.Script('Promise.resolve().then(() => {})')
    return () => script.runInContext(context)
  }
  return () => {
    if (isMarked(Promise.resolve())) return true
    runJob ??= prepare()
    return isMarked(runJob())
  }
}

/**
 * An async hook that leaves promises alone, as one that follows them makes each three times as slow. Recent versions of
 * Node have an option for that. Older ones ask `v8.promiseHooks` for promises whenever a hook is enabled: if no other
 * hook is following them, Node is made to ask again, and gets nothing. The next hook to be enabled brings them back.
 */
export function createPromiseFreeHook(natives: Natives, callbacks: HookCallbacks): Hook | undefined {
  let hasOption = false
  const options = {
    ...callbacks,
    get trackPromises(): boolean {
      hasOption = true
      return false
    },
  }
  const hook = natives.builtin('async_hooks')?.createHook(options)
  const vm = natives.builtin('vm')
  if (!hook || !vm || hasOption || imitatorOf(natives)) return hook

  const areFollowed = followedProbe(vm)
  return {
    enable() {
      const isNeededByOthers = areFollowed()
      hook.enable()
      if (isNeededByOthers || !areFollowed()) return
      const promiseHooks = natives.builtin('v8')?.promiseHooks
      const createHook = promiseHooks?.createHook
      if (!createHook || !Reflect.set(promiseHooks, 'createHook', () => () => {})) return
      try {
        hook.disable().enable()
      } finally {
        promiseHooks.createHook = createHook
      }
    },
    disable: () => hook.disable(),
  }
}
