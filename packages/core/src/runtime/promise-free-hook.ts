// Leans on how Node ties async hooks to promises. Should that change, the checks here fail and only speed is lost.
import type { AsyncHook } from 'node:async_hooks'
import type { Builtins, Natives } from './natives.ts'

/** Getting rid of promises costs a millisecond or two, which a test with fewer than this is spared. */
const PROMISES_BORNE = 1000

/** While any hook follows promises, Node marks each new one with symbols. */
function arePromisesFollowed(): boolean {
  return Object.getOwnPropertySymbols(Promise.resolve()).length > 0
}

function soon(job: () => void): void {
  void Promise.resolve().then(job)
}

/**
 * An async hook with no use for promises, each of which it would make three times as slow. Recent versions of Node have
 * an option for that. In older ones it sheds them once it has seen many, and misses nothing else in doing so.
 */
export class PromiseFreeHook {
  private readonly natives: Natives
  private readonly hook: AsyncHook
  private isEnabled = false
  private promiseCount = 0

  constructor(
    natives: Natives,
    hooks: Builtins['async_hooks'],
    /** `entry` is the function that Node called, for a look at the stack. */
    init: (id: number, type: string, resource: object, entry: object) => void,
    before: (id: number) => void,
  ) {
    this.natives = natives
    const options = {
      trackPromises: false,
      before,
      init: (id: number, type: string, _trigger: number, resource: object): void => {
        if (type !== 'PROMISE') init(id, type, resource, options.init)
        // Node does not count hooks properly while it is calling one.
        else if (++this.promiseCount === PROMISES_BORNE) soon(() => this.shedPromises())
      },
    }
    this.hook = hooks.createHook(options)
  }

  enable(): void {
    this.isEnabled = true
    this.promiseCount = 0
    this.hook.enable()
  }

  disable(): void {
    this.isEnabled = false
    this.hook.disable()
  }

  /**
   * Only Node knows whether another hook needs promises. When its last hook is disabled it queues a job, which stops
   * following them if there is still none. That job is put between two of ours, so that no other code runs unwatched.
   */
  private shedPromises(): void {
    const { hook } = this
    if (!this.isEnabled || !arePromisesFollowed()) return
    soon(() => hook.disable())
    hook.disable().enable()
    soon(() => {
      if (!this.isEnabled) return
      if (arePromisesFollowed()) hook.enable()
      else this.enableWithoutPromises()
    })
  }

  /** Node asks `v8.promiseHooks` for promises each time that a hook is enabled, so the next one brings them back. */
  private enableWithoutPromises(): void {
    const promiseHooks: object = this.natives.builtin('v8')?.promiseHooks ?? {}
    const createHook: unknown = Reflect.get(promiseHooks, 'createHook')
    Reflect.set(promiseHooks, 'createHook', () => () => {})
    this.hook.enable()
    Reflect.set(promiseHooks, 'createHook', createHook)
  }
}
