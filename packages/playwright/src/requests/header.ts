import { createHmac, timingSafeEqual } from 'node:crypto'
import { realNowMs, resolveLocale, resolveZone } from '@stilltime/core/launcher'
import type { Reading } from '../reading.ts'

/** Carries a test's clock to the server. */
export const HEADER = 'x-stilltime'

/** A server that follows the tests answers a signed request for this path itself. */
export const PROBE_PATH = '/.stilltime'

/** The run's secret, which workers and servers inherit. */
export const SECRET_VARIABLE = 'STILLTIME_SECRET'

/** The origins to which a `webServer` passes the header on, as JSON. */
export const ORIGINS_VARIABLE = 'STILLTIME_ORIGINS'

const MAX_EPOCH_MS = 8.64e15

/** How long a header is good for, so that one from a log or a trace is of no use. Machines' clocks may differ by less. */
const LIFE_MS = 300_000

function sign(text: string, secret: string): string {
  return createHmac('sha256', secret).update(text).digest('base64url')
}

/** The header's value. It is signed, so that traces and logs never hold the secret. */
export function writeHeader({ epochMs, realMs, speed, zone, locale }: Reading, secret: string): string {
  const nowMs = realNowMs()
  const text = [epochMs + (nowMs - realMs) * speed, nowMs, speed, zone, ...(locale ? [locale] : [])].join(' ')
  return `${text} ${sign(text, secret)}`
}

function isKnown(resolve: (name: string) => unknown, name: string): boolean {
  try {
    return resolve(name) !== undefined
  } catch {
    return false
  }
}

/** The clock in a header. Undefined for anything that `writeHeader` did not lately make with this secret. */
export function readHeader(value: unknown, secret: string): Reading | undefined {
  const fields = typeof value === 'string' ? value.split(' ') : []
  if (fields.length !== 5 && fields.length !== 6) return undefined
  const given = Buffer.from(fields.pop() as string)
  const expected = Buffer.from(sign(fields.join(' '), secret))
  if (given.length !== expected.length || !timingSafeEqual(given, expected)) return undefined

  // The server's Node may know fewer zones and locales than the test's.
  const [zone = '', locale] = fields.splice(3)
  const [epochMs, realMs, speed] = fields.map(Number) as [number, number, number]
  const isSound = [epochMs, realMs, speed].every((number) => Math.abs(number) <= MAX_EPOCH_MS) && speed >= 0
  if (!isSound || Math.abs(realNowMs() - realMs) > LIFE_MS || !isKnown(resolveZone, zone)) return undefined
  return { epochMs, realMs, speed, zone, ...(locale && isKnown(resolveLocale, locale) && { locale }) }
}
