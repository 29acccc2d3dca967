import { MS_PER_MINUTE } from '../values/calendar.ts'
import { fixedZone, type Zone } from '../values/zone.ts'
import { borrowsBuiltins, copyOf } from './borrowed-realm.ts'
import { needsEmulation } from './intl-offsets.ts'
import { viewOptions } from './intl-options.ts'
import { type AnyFunction, asMethod } from './patcher.ts'
import type { WallContext } from './wall-context.ts'

type Conversion = 'toPlainDateTime' | 'toPlainDate' | 'toPlainTime'

interface Instant {
  readonly epochMilliseconds: number
  toZonedDateTimeISO(timeZone: unknown): Record<Conversion | 'withCalendar', (calendar?: unknown) => unknown>
}

interface TemporalNamespace {
  readonly Now: { timeZoneId?: () => string }
  readonly Instant: { readonly prototype: object; fromEpochMilliseconds(epochMs: number): Instant }
}

/** The readers that take a zone, and what turns a `ZonedDateTime` into the result of each. */
const READERS: Readonly<Record<string, Conversion | undefined>> = {
  zonedDateTime: undefined,
  plainDateTime: 'toPlainDateTime',
  plainDate: 'toPlainDate',
  plainTime: 'toPlainTime',
}

/** Temporal's offsets stop at minutes. */
function temporalIdOf(zone: Zone): string {
  if (zone.kind !== 'fixed') return zone.canonicalId
  return fixedZone(Math.trunc(zone.offsetMsAt(0) / MS_PER_MINUTE) * MS_PER_MINUTE).id
}

function findTemporal({ global, patcher }: WallContext): TemporalNamespace | undefined {
  const found = (global as { Temporal?: TemporalNamespace }).Temporal
  if (!found?.Now || !found.Instant) return undefined
  if (!borrowsBuiltins(global)) return found
  const own = copyOf(found, { Now: copyOf(found.Now) })
  patcher.replace(global, 'Temporal', own)
  return own
}

/** Makes the global `Temporal`, native or polyfilled, follow the context's time and zone. */
export function installTemporalShims(context: WallContext): void {
  const temporal = findTemporal(context)
  if (!temporal) return
  const { global, patcher } = context
  const { Now, Instant } = temporal
  const { fromEpochMilliseconds } = Instant
  const instantAt = (epochMs: number): Instant => fromEpochMilliseconds.call(Instant, epochMs)
  const nativeZoneId = Now.timeZoneId

  function zoneId(): string | undefined {
    const zone = context.zone()
    return zone ? temporalIdOf(zone) : nativeZoneId?.call(Now)
  }

  function patchReader(name: string, conversion: Conversion | undefined, takesCalendar: boolean): void {
    patcher.method(Now, name, (native: AnyFunction) => {
      const read = (...args: unknown[]): unknown => {
        const given = args[takesCalendar ? 1 : 0]
        const nowMs = context.readWall(`Temporal.Now.${name}`, read)
        const timeZone = given === undefined ? zoneId() : given
        if (nowMs === undefined) return Reflect.apply(native, Now, takesCalendar ? [args[0], timeZone] : [timeZone])
        // A plain result has no zone, so it can show the seconds of an offset.
        const zone = conversion && given === undefined ? context.zone() : undefined
        const lostMs = zone?.kind === 'fixed' ? zone.offsetMsAt(0) % MS_PER_MINUTE : 0
        const iso = instantAt(nowMs + lostMs).toZonedDateTimeISO(timeZone)
        const zoned = takesCalendar ? (iso.withCalendar(args[0]) as typeof iso) : iso
        return conversion ? zoned[conversion]() : zoned
      }
      return read
    })
  }

  patcher.method(Now, 'timeZoneId', () => () => zoneId())
  patcher.method(Now, 'instant', (native: () => Instant) => {
    const instant = (): Instant => {
      const nowMs = context.readWall('Temporal.Now.instant', instant)
      return nowMs === undefined ? native.call(Now) : instantAt(nowMs)
    }
    return instant
  })
  for (const [name, conversion] of Object.entries(READERS)) {
    patchReader(`${name}ISO`, conversion, false)
    // Polyfills of earlier drafts have these too.
    patchReader(name, conversion, true)
  }

  if (borrowsBuiltins(global)) return
  const { Date: RealmDate } = global
  patcher.method(Instant.prototype, 'toLocaleString', (native) =>
    asMethod((instant: Instant, args) => {
      const [locales, options] = args
      const zone = context.zone()
      if (!zone || options === null) return Reflect.apply(native, instant, args)
      if (!needsEmulation(zone)) {
        const view = viewOptions(options, (key, value) =>
          key === 'timeZone' && value === undefined ? zone.intlId : value,
        )
        return Reflect.apply(native, instant, [locales, view])
      }
      const epochMs: number = Reflect.get(Instant.prototype, 'epochMilliseconds', instant)
      return new RealmDate(epochMs).toLocaleString(...(args as []))
    }),
  )
}
