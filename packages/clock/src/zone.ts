/** A zone's name or offset, or `undefined` for the machine's zone. */
export type ZoneName = string | undefined

/** Before Node 22 `Intl` takes no offset, but the date parser does. */
const isOffset = (zone: ZoneName): boolean => /^[+-]/.test(zone as string)

/** How far east of UTC a zone is at an instant, to the minute. */
export function offsetMsIn(timeZone: ZoneName, epochMs: number): number {
  if (!timeZone) return new Date(epochMs).getTimezoneOffset() * -6e4
  const offset = isOffset(timeZone)
    ? timeZone
    : /[+-]\d\d:\d\d/.exec(Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }).format(epochMs))
  return offset ? -Date.parse(`1970T00:00${offset}`) : 0
}

/** The date in a zone, which Swedish writes as `YYYY-MM-DD`. */
export function dateIn(timeZone: ZoneName, epochMs: number): string {
  return isOffset(timeZone)
    ? dateIn('UTC', epochMs + offsetMsIn(timeZone, epochMs))
    : Intl.DateTimeFormat('sv', { timeZone }).format(epochMs)
}
