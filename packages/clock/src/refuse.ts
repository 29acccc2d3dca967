function show(value: unknown): string {
  try {
    return JSON.stringify(value) ?? String(value)
  } catch {
    return typeof value
  }
}

/** Throws an error with the name and codes of the engine's, without the engine's weight. */
export function refuse(kind: 'duration' | 'zone', value: unknown, example: string, cause = ''): never {
  throw Object.assign(RangeError(`Invalid ${kind} ${show(value)}${cause}. Try ${example}.`), {
    name: 'StilltimeError',
    code: `INVALID_${kind.toUpperCase()}`,
  })
}
