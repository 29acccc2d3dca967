import { asMethod, type Patcher } from '../patcher.ts'

type Fields = Record<string, unknown>

/** The prototype of one of the browser's interfaces, if it has that one. */
export function prototypeOf(global: object, name: string): object | undefined {
  return Reflect.get(global, name)?.prototype
}

/** Makes an interface's own `toJSON`, which goes past its getters, give the numbers that they do. */
export function copyNumbersInJson(patcher: Patcher, prototype: object): void {
  if (!Object.hasOwn(prototype, 'toJSON')) return
  patcher.method<() => Fields>(prototype, 'toJSON', (native) =>
    asMethod<Fields>((self) => {
      const plain = native.call(self)
      for (const key in plain) if (typeof self[key] === 'number') plain[key] = self[key]
      return plain
    }),
  )
}
