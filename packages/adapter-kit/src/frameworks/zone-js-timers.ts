// Leans on private parts of zone.js: the globals in which it saves the natives, and how `fakeAsync` puts `Date` back.
import { checkShims, currentScope } from '@stilltime/core/adapter'

type AnyFunction = (this: unknown, ...args: unknown[]) => unknown

interface Task {
  readonly zone: Zone
  readonly state: string
  readonly data: { handleId?: unknown }
  invoke(...args: unknown[]): unknown
}

interface Zone {
  scheduleMacroTask(source: string, run: AnyFunction, data: object, start: (task: Task) => void, stop: () => void): Task
  cancelTask(task: Task): void
  runGuarded(fn: AnyFunction, self: unknown, args: unknown[]): unknown
}

interface ZoneClass {
  readonly current: Zone
  readonly FakeAsyncTestZoneSpec?: { resetDate(): void }
  __symbol__?(name: string): string
}

type Globals = Record<string, AnyFunction> & { readonly Zone: ZoneClass }

const TIMERS = [
  ['setTimeout', 'clearTimeout'],
  ['setInterval', 'clearInterval'],
  ['requestAnimationFrame', 'cancelAnimationFrame'],
] as const

const COVERED = Symbol.for('stilltime.zone-js')

/** Gives a shim's timers a task in the caller's zone while a clock is current. At other times zone.js does that. */
function starter(global: Globals, name: string, clearName: string, tasks: Map<unknown, Task>): AnyFunction {
  const [set, clear] = [global[name], global[clearName]] as [AnyFunction, AnyFunction]
  return function (this: unknown, ...args: unknown[]): unknown {
    const [callback, ...rest] = args as [AnyFunction, ...unknown[]]
    if (typeof callback !== 'function' || !currentScope()?.time(global)) return set.apply(this, args)
    const isPeriodic = name === 'setInterval'
    const start = (task: Task): void => {
      function fire(this: unknown, ...values: unknown[]): unknown {
        if (!isPeriodic) tasks.delete(task.data.handleId)
        // Node's `refresh()` starts a timer again after its task has ended.
        if (task.state === 'notScheduled') return task.zone.runGuarded(callback, this, values)
        return task.invoke.apply(this, values)
      }
      task.data.handleId = set.call(global, fire, ...rest)
    }
    const stop = (): unknown => clear.call(global, task.data.handleId)
    const task = global.Zone.current.scheduleMacroTask(
      name,
      callback,
      { isPeriodic, delay: rest[0], args },
      start,
      stop,
    )
    tasks.set(task.data.handleId, task)
    return task.data.handleId
  }
}

function stopper(clear: AnyFunction, tasks: Map<unknown, Task>): AnyFunction {
  return function (this: unknown, handle: unknown): unknown {
    const task = tasks.get(handle)
    tasks.delete(handle)
    return task ? task.zone.cancelTask(task) : clear.call(this, handle)
  }
}

/** For each shim of a timer, the function to put over it. */
function coversOf(global: Globals): [name: string, shim: AnyFunction, cover: AnyFunction][] {
  const [timeouts, frames] = [new Map<unknown, Task>(), new Map<unknown, Task>()]
  return TIMERS.filter(([name]) => global[name]).flatMap(([name, clearName]) => {
    const tasks = name === 'requestAnimationFrame' ? frames : timeouts
    const [set, clear] = [global[name], global[clearName]] as [AnyFunction, AnyFunction]
    const cover = Object.defineProperties(
      starter(global, name, clearName, tasks),
      Object.getOwnPropertyDescriptors(set),
    )
    return [
      [name, set, cover],
      [clearName, clear, stopper(clear, tasks)],
    ]
  })
}

/**
 * Keeps a clock's timers in their zone where zone.js loaded first, as under `ng test`. The shims then stand in front of
 * its patches, and Angular would not know that a timer is waiting or has run. Call it when the shims have gone in.
 */
export function supportEarlierZoneJs(realm: typeof globalThis): void {
  if (!('Zone' in realm)) return
  const global = realm as unknown as Globals
  const { Zone } = global
  const [saved, patchMark] = ['setTimeout', 'OriginalDelegate'].map((name) => Zone?.__symbol__?.(name))
  const setTimeout = global.setTimeout as AnyFunction
  if (!saved || !(saved in global) || (patchMark as string) in setTimeout || COVERED in setTimeout) return
  const covers = coversOf(global)
  const coverShims = (): void => {
    for (const [name, shim, cover] of covers) if (global[name] === shim) global[name] = cover
  }
  for (const [, , cover] of covers) Object.defineProperty(cover, COVERED, { value: true })
  coverShims()

  // `fakeAsync` leaves behind the `Date` and the timers that it saw as it loaded, which are not ours.
  const spec = Zone.FakeAsyncTestZoneSpec
  const resetDate = spec?.resetDate
  if (!spec || !resetDate) return
  spec.resetDate = () => {
    resetDate.call(spec)
    checkShims(global)
    coverShims()
  }
}
