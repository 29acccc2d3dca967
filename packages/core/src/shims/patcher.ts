import { isSpy } from './foreign.ts'

/** Any function, as the shims pass them around. */
export type AnyFunction = (...args: never[]) => unknown

interface Patch {
  readonly target: object
  readonly key: PropertyKey
  /** Undefined when the target inherited the property or lacked it. */
  original: PropertyDescriptor | undefined
  readonly applied: PropertyDescriptor
}

/** The patches on each object. Realms share some objects, such as Node's modules, and end in any order. */
const patchesOn = new WeakMap<object, Set<Patch>>()

function isSame(left: PropertyDescriptor | undefined, right: PropertyDescriptor | undefined): boolean {
  return left?.value === right?.value && left?.get === right?.get && left?.set === right?.set
}

function isInPlace({ target, key, applied }: Patch): boolean {
  return isSame(Object.getOwnPropertyDescriptor(target, key), applied)
}

function putBack({ target, key, original }: Patch): void {
  if (original) Reflect.defineProperty(target, key, original)
  else Reflect.deleteProperty(target, key)
}

/** Where a later patch covers this one, it stays in place and takes over the duty of putting the original back. */
function handOn(patch: Patch): boolean {
  const { target, key, original, applied } = patch
  const others = patchesOn.get(target) as Set<Patch>
  others.delete(patch)
  for (const other of others) {
    if (other.key !== key || !isSame(other.original, applied)) continue
    other.original = original
    return true
  }
  return false
}

function findDescriptor(target: object | null, key: PropertyKey): PropertyDescriptor | undefined {
  for (let holder = target; holder; holder = Object.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key)
    if (descriptor) return descriptor
  }
  return undefined
}

const disguises = new WeakMap<object, AnyFunction>()

/** The function that `value` was disguised as, or else `value` itself. */
export function unmask(value: unknown): unknown {
  const native = disguises.get(value as object)
  return native ? unmask(native) : value
}

/** Gives a shim the `name`, `length` and prototype chain of the function that it stands in for. */
export function disguise<Shim extends AnyFunction>(shim: Shim, native: AnyFunction): Shim {
  if (unmask(native) !== shim) disguises.set(shim, native)
  Object.defineProperty(shim, 'length', { value: native.length })
  Object.defineProperty(shim, 'name', { value: native.name })
  // In a sandbox the native belongs to another realm than this code, and has another `Function.prototype`.
  return Object.setPrototypeOf(shim, Object.getPrototypeOf(native))
}

/** Node's `util.promisify.custom` getter answers with the export of `node:timers/promises`, which may be a shim too. */
export function withSymbolsOf<Shim extends AnyFunction>(shim: Shim, native: AnyFunction): Shim {
  for (const key of Object.getOwnPropertySymbols(native)) {
    Object.defineProperty(shim, key, Object.getOwnPropertyDescriptor(native, key) as PropertyDescriptor)
  }
  return shim
}

/** Wraps `body` in a function that, like a built-in method, has a `this` and is no constructor. */
export function asMethod<Self>(body: (self: Self, args: unknown[]) => unknown): AnyFunction {
  return {
    method(this: Self, ...args: unknown[]): unknown {
      return body(this, args)
    },
  }.method
}

/** Replaces properties, keeping their attributes, and puts every one back as it was. */
export class Patcher {
  private readonly patches: Patch[] = []
  /** Patches that another tool had replaced when they were undone. */
  private readonly displaced: Patch[] = []
  private readonly cleanUps: Array<() => void> = []

  /** Has `restore` call `cleanUp` too. */
  onRestore(cleanUp: () => void): void {
    this.cleanUps.push(cleanUp)
  }

  /** Sets `target[key]` to `value`. A new property is hidden from enumeration. */
  replace(target: object, key: PropertyKey, value: unknown): void {
    const found = findDescriptor(target, key)
    this.apply(target, key, { value, writable: found?.writable ?? true, enumerable: found?.enumerable ?? false })
  }

  /** Replaces the method `target[key]`, if there is one, with a disguised `wrap(native)`. */
  method<Native extends AnyFunction>(target: object, key: PropertyKey, wrap: (native: Native) => AnyFunction): void {
    const native: unknown = Reflect.get(target, key)
    if (typeof native === 'function') this.replace(target, key, disguise(wrap(native as Native), native as Native))
  }

  /** Replaces the getter of `target[key]`, if there is one, with a disguised `wrap(native)`. */
  getter(target: object, key: PropertyKey, wrap: (native: () => unknown) => () => unknown): void {
    const found = findDescriptor(target, key)
    if (found?.get) this.apply(target, key, { ...found, get: disguise(wrap(found.get), found.get) })
  }

  /** Replaces the setter of `target[key]`, if there is one, with a disguised `wrap(native)`. */
  setter(target: object, key: PropertyKey, wrap: (native: (value: unknown) => void) => (value: unknown) => void): void {
    const found = findDescriptor(target, key)
    if (found?.set) this.apply(target, key, { ...found, set: disguise(wrap(found.set), found.set) })
  }

  /** Patches again wherever another tool has put the native back. Leaves that tool's own stand-ins alone. */
  repair(): void {
    for (const { target, key, original, applied } of this.patches) {
      if (isSame(Object.getOwnPropertyDescriptor(target, key), original)) Reflect.defineProperty(target, key, applied)
    }
  }

  /** Undoes every patch, newest first. */
  restore(): void {
    for (const cleanUp of this.cleanUps.splice(0)) cleanUp()
    for (const patch of this.patches.splice(0).reverse()) {
      if (handOn(patch)) continue
      if (!isInPlace(patch)) {
        this.displaced.push(patch)
        // The spy that we covered has been removed, and our shim with it.
        if (isSpy(patch.original?.value)) continue
      }
      putBack(patch)
    }
  }

  /** Takes out the shims that have come back since `restore`, as one does when a spy on it is removed. */
  sweep(): void {
    for (const patch of this.displaced.splice(0)) if (isInPlace(patch)) putBack(patch)
  }

  private apply(target: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
    const original = Object.getOwnPropertyDescriptor(target, key)
    const applied = { ...descriptor, configurable: original?.configurable ?? true }
    if (!Reflect.defineProperty(target, key, applied)) return
    const patch = { target, key, original, applied }
    this.patches.push(patch)
    patchesOn.set(target, (patchesOn.get(target) ?? new Set<Patch>()).add(patch))
  }
}
