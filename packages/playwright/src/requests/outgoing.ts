import { subscribe } from 'node:diagnostics_channel'
import { ClientRequest } from 'node:http'
import { HEADER } from './header.ts'

/** The header's value for a request to an address, or undefined if it is to have none. */
export type Stamp = (address: string) => string | undefined

interface FetchRequest {
  readonly origin: string | URL
  /** Names and values in turn, or one text in older versions. */
  readonly headers: unknown[] | string
  addHeader(name: string, value: string): void
}

function stampFetch(stamp: Stamp): void {
  subscribe('undici:request:create', (message) => {
    const { request } = message as { request: FetchRequest }
    if (String(request.headers).toLowerCase().includes(HEADER)) return
    const value = stamp(String(request.origin))
    if (value) request.addHeader(HEADER, value)
  })
}

/** Whichever of these methods is called first sends the headers. */
function stampHttp(stamp: Stamp): void {
  const parent = Object.getPrototypeOf(ClientRequest.prototype)
  for (const name of ['write', 'end', 'flushHeaders'] as const) {
    const own = Object.hasOwn(ClientRequest.prototype, name) ? ClientRequest.prototype[name] : undefined
    function send(this: ClientRequest, ...args: unknown[]): unknown {
      const value = !this.headersSent && stamp(`${this.protocol}//${this.getHeader('host')}`)
      if (value) this.setHeader(HEADER, value)
      return Reflect.apply(own ?? parent[name], this, args)
    }
    Object.defineProperty(ClientRequest.prototype, name, { value: send, writable: true, configurable: true })
  }
}

/**
 * Adds the header to this process's own requests. It goes on below the clients that follow redirects, Playwright's
 * among them, so each hop is judged by its own address.
 */
export function stampOutgoing(stamp: Stamp): void {
  stampFetch(stamp)
  stampHttp(stamp)
}
