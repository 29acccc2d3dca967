// Leans on private parts of Vue 3: the `_vts` that it puts on events, and the listeners that it keeps on elements.
import { StilltimeError } from '@stilltime/core'
import { currentTime } from '@stilltime/core/adapter'

interface DomEvent {
  readonly currentTarget: object | null
  composedPath(): object[]
}

/** What Vue adds to an element in place of each handler. */
interface Invoker {
  /** `Date.now()` when it was added. */
  attached?: unknown
}

const STAMP = '_vts'
const INVOKERS = '_vei'

const stamps = new WeakMap<DomEvent, unknown>()
const seen = new WeakSet<DomEvent>()

function invokersOf(target: object): Invoker[] {
  const key = Object.getOwnPropertySymbols(target).find(({ description }) => description === INVOKERS)
  return Object.values<Invoker>(Reflect.get(target, key ?? INVOKERS) ?? {}).filter(Boolean)
}

/** Marks the handlers that are on the event's path as older than it, whatever the date was when they were added. */
function backdateHandlers(path: object[]): void {
  const invokers = path.flatMap(invokersOf)
  if (invokers.some(({ attached }) => typeof attached !== 'number')) {
    throw new StilltimeError(
      'UNSUPPORTED',
      'This version of Vue keeps its event handlers in a way that stilltime does not know, so a parent could miss ' +
        'an event while the date is frozen. Use Vue 3.5 for now, and report the version.',
    )
  }
  for (const invoker of invokers) invoker.attached = Number.NEGATIVE_INFINITY
}

/** When Vue is to think that the event reached its first handler. */
function stampOf(event: DomEvent, global: object): unknown {
  const { currentTarget } = event
  if (!currentTarget || !currentTime(global)) return stamps.get(event)
  if (!seen.has(event)) backdateHandlers(event.composedPath())
  seen.add(event)
  // happy-dom's forms and selects do not list their properties, so their handlers cannot be found.
  return invokersOf(currentTarget).length > 0 ? stamps.get(event) : Number.POSITIVE_INFINITY
}

/**
 * Lets a DOM event reach every Vue handler on its path while a clock is current.
 *
 * Vue skips a handler that was added after the event reached its first one, and tells by comparing two reads of
 * `Date.now()`. With the date frozen or set back, that skips them all. A handler added on the way is skipped as before.
 */
export function supportVue(global: typeof globalThis): void {
  if (!('document' in global)) return
  const { document } = global as { document?: { defaultView?: { Event?: { prototype: object } } } }
  const prototype = document?.defaultView?.Event?.prototype
  if (!prototype || STAMP in prototype) return
  Object.defineProperty(prototype, STAMP, {
    configurable: true,
    get(this: DomEvent): unknown {
      return this === prototype ? undefined : stampOf(this, global)
    },
    set(this: DomEvent, stamp: unknown): void {
      stamps.set(this, stamp)
    },
  })
}
