import { StilltimeError } from '@stilltime/core'
import { show } from '@stilltime/core/adapter'
import { type RequestLike, type ResponseLike, requestTimes } from './server/request-time.ts'

/** As Express and Connect take it. It returns what `next` returns. */
export type Middleware = (request: RequestLike, response: ResponseLike, next: () => unknown) => unknown

/**
 * Handles each request at the time and zone of the Playwright test that sent it. `secret` is the tests'
 * STILLTIME_SECRET. Without one, the middleware does nothing and patches nothing.
 */
export function followTests(secret: string | undefined): Middleware {
  if (typeof (secret ?? '') !== 'string') {
    throw new StilltimeError(
      'INVALID_ARGUMENT',
      `\`followTests\` needs the secret as text, not ${show(typeof secret)}. ` +
        'Write app.use(followTests(process.env.STILLTIME_SECRET)).',
    )
  }
  const key = secret?.trim()
  if (!key) return (_request, _response, next) => next()
  const times = requestTimes()
  return (request, response, next) => times.handle(key, request, response, next)
}
