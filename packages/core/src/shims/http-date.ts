import type { ServerResponse } from 'node:http'
import type { Runtime } from '../runtime/runtime.ts'
import { asMethod, type Patcher } from './patcher.ts'

const CHANNEL = 'http.server.request.start'

/** `writeHead` takes headers as an object, as pairs, or as one list of names and values. */
function headersWithDate(headers: unknown, date: string): unknown {
  const isDate = (name: unknown): boolean => String(name).toLowerCase() === 'date'
  if (!Array.isArray(headers)) {
    return Object.keys(headers ?? {}).some(isDate) ? headers : { ...(headers as object), Date: date }
  }
  if (Array.isArray(headers[0])) return headers.some(([name]) => isDate(name)) ? headers : [...headers, ['Date', date]]
  return headers.some((name, index) => index % 2 === 0 && isDate(name)) ? headers : [...headers, 'Date', date]
}

/** The arguments of `writeHead`, with a `Date` header unless they have one. `setHeader` would change how Node reads them. */
export function withDate([status, second, third]: readonly unknown[], date: string): unknown[] {
  if (typeof second === 'string') return [status, second, headersWithDate(third, date)]
  return [status, headersWithDate(third ?? second, date)]
}

/**
 * The `Date` header that an HTTP server adds to its responses. Clients such as the AWS SDK correct their clocks by it.
 * Nothing is patched, and `node:http` is not loaded, until a server gets a request.
 */
export function installHttpDateShim(runtime: Runtime, patcher: Patcher, peekWallMs: () => number | undefined): void {
  const channels = runtime.builtin('diagnostics_channel')
  if (!channels) return
  const patchResponses = (): void => {
    channels.unsubscribe(CHANNEL, patchResponses)
    const prototype = runtime.builtin('http')?.ServerResponse.prototype ?? {}
    patcher.method<(...args: unknown[]) => unknown>(prototype, 'writeHead', (native) =>
      asMethod<ServerResponse>((response, args) => {
        const wallMs = response.sendDate ? peekWallMs() : undefined
        if (wallMs === undefined || response.hasHeader('date')) return native.apply(response, args)
        return native.apply(response, withDate(args, new Date(wallMs).toUTCString()))
      }),
    )
  }
  // Unless its object is held, some versions of Node collect a channel with its subscribers.
  const channel = channels.channel(CHANNEL)
  channel.subscribe(patchResponses)
  patcher.onRestore(() => channel.unsubscribe(patchResponses))
}
