import type { Socket } from './node-internals.ts'
import type { Frame } from './scripts.ts'
import type { NamedWork, Work } from './work.ts'

/** These are there in most tests, as runners keep writing to their own channels, or are only guessed at. */
const UNTELLING: ReadonlyArray<Work['kind']> = ['write', 'unknown', 'rest of a reply', 'quiet thread']

/** The kind of one of Node's requests, by the name of its class. */
export function kindOfRequest(request: object): Work['kind'] {
  const name = request.constructor?.name ?? ''
  if (/^(FSReq|FileHandle)/.test(name)) return 'file operation'
  if (/^Get(Addr|Name)Info/.test(name)) return 'look-up'
  return name.endsWith('ConnectWrap') ? 'connection' : 'write'
}

/** A query may hold a secret. */
const withoutQuery = (path: string): string => path.replace(/\?.*/s, '')

function nameOf({ kind, source }: Work): string {
  const socket = source as Socket
  const address = (): string =>
    socket.remoteAddress ? `${socket.remoteAddress}:${socket.remotePort}` : 'a local socket'
  if (kind === 'child process') return `the child process ${socket.spawnfile}`
  if (kind === 'blocking read') return `a blocking read from ${address()}`
  if (kind === 'reply' || kind === 'rest of a reply') {
    const request = socket._httpMessage
    return request ? `${request.method} ${withoutQuery(request.path)} to ${address()}` : `a reply from ${address()}`
  }
  const { method, origin, path } = source as { method?: string; origin?: unknown; path?: string }
  return kind === 'request' && method && path ? `${method} ${origin}${withoutQuery(path)}` : `a ${kind}`
}

/** Puts work into words. `sites` has the line that made each async resource. */
export function nameWork(work: readonly Work[], sites: WeakMap<object, Frame>): NamedWork[] {
  const telling = work.filter(({ kind }) => !UNTELLING.includes(kind))
  return telling.map((piece) => {
    const { kind, source } = piece
    const handle = kind === 'child process' || 'bytesRead' in source ? (source as Socket)._handle : undefined
    // TLS wraps the handle of the connection.
    const made = [source, handle, (handle as { _parent?: object } | null | undefined)?._parent]
    const site = made.map((resource) => resource && sites.get(resource)).find(Boolean) ?? undefined
    const isSiteOfConnection = Boolean(handle) && kind !== 'child process'
    return { name: nameOf(piece), site, isSiteOfConnection, isHeldByServer: piece.heldSinceId !== undefined }
  })
}
