import { withDate } from '@stilltime/core/launcher'

type Method = (...args: unknown[]) => unknown

/** A response of `node:http`, or with `stream`, of `node:http2`. */
interface Response {
  readonly sendDate?: boolean
  readonly stream?: { respond?: Method }
  hasHeader?(name: string): boolean
  writeHead?: Method
}

/**
 * Gives a response the `Date` header that Node would, but from `date`. Chromium measures a cookie's `Expires` from it,
 * so a session set in 2020 is not dropped at once. It goes in as the headers are sent, so the app sees no difference.
 */
export function stampDate(response: Response, date: () => string): void {
  const { stream, writeHead } = response
  const respond = stream?.respond
  if (respond) {
    stream.respond = (headers, ...rest) =>
      respond.call(stream, response.sendDate === false ? headers : { date: date(), ...(headers as object) }, ...rest)
  } else if (writeHead) {
    response.writeHead = (...args) => {
      const isSettled = response.sendDate === false || response.hasHeader?.('date')
      return writeHead.apply(response, isSettled ? args : withDate(args, date()))
    }
  }
}
