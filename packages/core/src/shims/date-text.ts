import { engine } from '../scopes/engine.ts'
import { MS_PER_MINUTE } from '../values/calendar.ts'
import { resolveZone, type Zone } from '../values/zone.ts'
import { fieldsOf, weekdayOf } from './date-fields.ts'
import { zoneLabel } from './date-zone-label.ts'
import { useDefaultLocale } from './default-locale.ts'
import { asMethod } from './patcher.ts'
import type { WallRealm } from './wall-realm.ts'

const WEEKDAYS = 'SunMonTueWedThuFriSat'
const MONTHS = 'JanFebMarAprMayJunJulAugSepOctNovDec'

function pad(value: number, width = 2): string {
  return String(value).padStart(width, '0')
}

function dateText(zone: Zone, epochMs: number): string {
  const localMs = epochMs + zone.offsetMsAt(epochMs)
  const [year = 0, month = 0, day = 0] = fieldsOf(localMs)
  const weekday = weekdayOf(localMs)
  const names = `${WEEKDAYS.slice(3 * weekday, 3 * weekday + 3)} ${MONTHS.slice(3 * month, 3 * month + 3)}`
  return `${names} ${pad(day)} ${year < 0 ? '-' : ''}${pad(Math.abs(year), 4)}`
}

function timeText(zone: Zone, epochMs: number): string {
  const offsetMs = zone.offsetMsAt(epochMs)
  const [, , , hours = 0, minutes = 0, seconds = 0] = fieldsOf(epochMs + offsetMs)
  const offsetMinutes = Math.trunc(offsetMs / MS_PER_MINUTE)
  const size = Math.abs(offsetMinutes)
  const offset = `${offsetMinutes < 0 ? '-' : '+'}${pad(Math.floor(size / 60))}${pad(size % 60)}`
  return `${pad(hours)}:${pad(minutes)}:${pad(seconds)} GMT${offset}`
}

const WRITERS: Readonly<Record<string, (zone: Zone, epochMs: number) => string>> = {
  toString: (zone: Zone, epochMs: number) => `${dateText(zone, epochMs)} ${timeText(zone, epochMs)}`,
  toDateString: dateText,
  toTimeString: timeText,
}

/** Makes `toString`, `toDateString` and `toTimeString` follow the zone, and name it in the language of the locale. */
export function installDateTextShims({ context, machine, NativeDate, dateZone, epochMsOf }: WallRealm): void {
  let lastMachineZone: Zone | undefined

  function relabel(text: string, epochMs: number, locale: string): string {
    try {
      if (!lastMachineZone || !machine.is(lastMachineZone.canonicalId)) lastMachineZone = resolveZone(machine.name())
    } catch {
      // ICU takes some values of TZ that name no zone.
      return text
    }
    return `${text.slice(0, text.indexOf('('))}(${zoneLabel(context.zone() ?? lastMachineZone, epochMs, locale)})`
  }

  for (const [name, write] of Object.entries(WRITERS)) {
    const hasLabel = name !== 'toDateString'
    context.patcher.method(NativeDate.prototype, name, (native: () => string) =>
      asMethod((date) => {
        const zone = dateZone()
        const locale = hasLabel ? useDefaultLocale(context) : undefined
        if ((!zone && !locale) || Number.isNaN(epochMsOf(date))) return native.call(date)
        const epochMs = epochMsOf(date)
        if (!zone) return relabel(native.call(date), epochMs, locale as string)
        return hasLabel
          ? `${write(zone, epochMs)} (${zoneLabel(zone, epochMs, locale ?? engine.machineLocale?.())})`
          : write(zone, epochMs)
      }),
    )
  }
}
