import type { Natives } from './natives.ts'
import type { Socket } from './node-internals.ts'

type Write = (this: Socket, data: unknown, ...rest: unknown[]) => unknown

const HEAD_LENGTH = 512
const ASTERISK = 42

function textOf(chunk: unknown): string {
  if (typeof chunk === 'string') return chunk.slice(0, HEAD_LENGTH)
  return String.fromCharCode(...(chunk as Uint8Array).subarray(0, HEAD_LENGTH))
}

/** How some chunks begin, if it is as a command of Redis's does. */
function commandIn(chunks: readonly unknown[]): string | undefined {
  const first = (chunks[0] as string | Uint8Array | undefined)?.[0]
  return first === '*' || first === ASTERISK ? chunks.slice(0, 32).map(textOf).join('') : undefined
}

/** Tells `listener` of each write to a socket, until the returned function is called. */
export function onSocketWrites(
  natives: Natives,
  listener: (socket: Socket, command: string | undefined) => void,
): () => void {
  const prototype = natives.builtin('net')?.Socket.prototype as unknown as Record<string, Write> | undefined
  if (!prototype) return () => {}
  const undoings = ['_write', '_writev'].map((name) => {
    const native = prototype[name] as Write
    const watched: Write = function (data, ...rest) {
      listener(this, commandIn(Array.isArray(data) ? data.map(({ chunk }) => chunk) : [data]))
      return native.call(this, data, ...rest)
    }
    prototype[name] = watched
    return () => {
      if (prototype[name] === watched) prototype[name] = native
    }
  })
  return () => {
    for (const undo of undoings) undo()
  }
}
