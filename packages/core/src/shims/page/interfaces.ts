/** The prototype of one of the browser's interfaces, if it has that one. */
export function prototypeOf(global: object, name: string): object | undefined {
  return Reflect.get(global, name)?.prototype
}
