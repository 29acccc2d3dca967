import { withDate } from '@stilltime/core/launcher'

type Method = (...args: unknown[]) => unknown

/** A response of `node:http`, or with `stream`, of `node:http2`. */
interface Response {
  readonly sendDate?: boolean
  readonly stream?: { respond?: Method }
  getHeader?(name: string): unknown
  hasHeader?(name: string): boolean
  writeHead?: Method
}

/** The values of a header among those given to `writeHead` or `respond`, in any of their forms. */
function valuesIn(headers: unknown, name: string): unknown[] {
  const list: unknown[] = Array.isArray(headers) ? headers : Object.entries(headers ?? {})
  const pairs = Array.isArray(list[0])
    ? (list as unknown[][])
    : list.map((_, at) => (at % 2 ? [] : list.slice(at, at + 2)))
  return pairs.filter(([key]) => String(key).toLowerCase() === name).map(([, value]) => value)
}

/** Whether a browser is to keep the response for a while, and needs its `Date` for nothing else. */
function isForCache(response: Response, given: unknown): boolean {
  const textOf = (name: string): string => [response.getHeader?.(name), ...valuesIn(given, name)].join()
  return /(?<![\w-])max-age="?0*[1-9]/i.test(textOf('cache-control')) && !/;\s*expires\s*=/i.test(textOf('set-cookie'))
}

/**
 * Gives a response the `Date` header that Node would, but from `date`. Chromium measures a cookie's `Expires` from it,
 * so a session set in 2020 is not dropped at once. It goes in as the headers are sent, so the app sees no difference.
 * A browser takes an old `Date` for the response's age, so `date` is told when that would keep it out of the cache.
 */
export function stampDate(response: Response, date: (isForCache: boolean) => string): void {
  const { stream, writeHead } = response
  const respond = stream?.respond
  if (respond) {
    stream.respond = (headers, ...rest) =>
      respond.call(
        stream,
        response.sendDate === false ? headers : { date: date(isForCache(response, headers)), ...(headers as object) },
        ...rest,
      )
  } else if (writeHead) {
    response.writeHead = (...args) => {
      const isSettled = response.sendDate === false || response.hasHeader?.('date')
      const given = args.findLast((arg) => typeof arg === 'object' && arg !== null)
      return writeHead.apply(response, isSettled ? args : withDate(args, date(isForCache(response, given))))
    }
  }
}
