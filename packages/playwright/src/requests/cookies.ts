import { subscribe } from 'node:diagnostics_channel'
import type { ClientRequest, IncomingMessage } from 'node:http'
import { withMaxAge } from '@stilltime/core/adapter'
import { HEADER } from './header.ts'

/**
 * Has Playwright's `request` measure a cookie's `Expires` from the response's date, as Chromium does. By the real date
 * it would drop a session that was opened in 2020. The raw headers, which a test sees, stay as they came.
 */
export function measureCookiesByServer(): void {
  subscribe('http.client.response.finish', (message) => {
    const { request, response } = message as { request: ClientRequest; response: IncomingMessage }
    if (!request.hasHeader(HEADER)) return
    const { 'set-cookie': cookies, date = '' } = response.headers
    if (cookies) response.headers['set-cookie'] = cookies.map((cookie) => withMaxAge(cookie, Date.parse(date)))
  })
}
