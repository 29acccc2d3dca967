import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import { StilltimeError, withTime } from 'stilltime'

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>

/**
 * Handles each request at the time in its X-Test-Time header.
 * NEVER TURN THIS ON IN PRODUCTION: any caller could choose the date, and so revive an expired token, offer or licence.
 */
function atRequestedTime(next: Handler): Handler {
  return async (request, response) => {
    const when = request.headers['x-test-time']
    if (when === undefined) return next(request, response)
    let started = false
    try {
      await withTime(when, () => {
        started = true
        return next(request, response)
      })
    } catch (error) {
      if (started || !(error instanceof StilltimeError)) throw error
      response.writeHead(400, { 'content-type': 'text/plain' }).end(`X-Test-Time: ${error.message}`)
    }
  }
}

export function createApp(handler: Handler, { trustTimeHeader = false } = {}): Server {
  return createServer(trustTimeHeader ? atRequestedTime(handler) : handler)
}
