// Loaded through NODE_OPTIONS by every Node process of a `webServer`.
import { Server } from 'node:net'
import { ORIGINS_VARIABLE, SECRET_VARIABLE } from '../requests/header.ts'
import { Origins } from '../requests/origins.ts'
import { stampOutgoing } from '../requests/outgoing.ts'
import { type RequestLike, type ResponseLike, requestTimes } from './request-time.ts'

const REQUEST_EVENTS = new Set<unknown>(['request', 'checkContinue'])

function followTests(secret: string, origins: Origins): void {
  const times = requestTimes()
  stampOutgoing((address) => (origins.has(address) ? times.header() : undefined))

  // The servers of HTTP, HTTPS and HTTP/2 all descend from this class.
  const { prototype } = Server
  const own = Object.hasOwn(prototype, 'emit') ? prototype.emit : undefined
  function emit(this: Server, ...args: unknown[]): unknown {
    const next = (): unknown => Reflect.apply(own ?? Object.getPrototypeOf(prototype).emit, this, args)
    const [event, request, response] = args as [unknown, RequestLike | undefined, ResponseLike | undefined]
    if (!REQUEST_EVENTS.has(event) || !request?.headers || !response?.setHeader) return next()
    return times.outside(() => times.handle(secret, request, response, next))
  }
  Object.defineProperty(prototype, 'emit', { value: emit, writable: true, configurable: true })
}

const secret = process.env[SECRET_VARIABLE]?.trim()
if (secret) followTests(secret, new Origins(JSON.parse(process.env[ORIGINS_VARIABLE] ?? '[]')))
