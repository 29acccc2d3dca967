/** Throws an error with the name and codes of the engine's, without the engine's weight. */
export function refuse(kind: 'duration' | 'zone', value: unknown, example: string): never {
  throw Object.assign(RangeError(`Invalid ${kind} ${JSON.stringify(value)}. Try ${example}.`), {
    name: 'StilltimeError',
    code: `INVALID_${kind.toUpperCase()}`,
  })
}
