import { nearest } from './nearest.ts'

/** The words in IANA's aliases that are not simply capitalised. */
const IRREGULAR_WORDS =
  'ACT BajaNorte BajaSur CET CHAT ComodRivadavia CST6CDT DeNoronha DumontDUrville EasterIsland EET EST EST5EDT GB GMT ' +
  'GMT0 HST IN LHI McMurdo MET MST MST7MDT NSW NZ PRC PST8PDT ROC ROK SU UCT US UTC WET au es of'

/** Present names of places that `Intl` may list under a former one. */
const RENAMED =
  'Africa/Asmara America/Argentina/Buenos_Aires America/Indiana/Indianapolis America/Nuuk Asia/Ho_Chi_Minh ' +
  'Asia/Kathmandu Asia/Kolkata Asia/Yangon Atlantic/Faroe Europe/Kyiv Pacific/Chuuk Pacific/Kanton Pacific/Pohnpei'

const COMMON_ALIASES = 'UTC US/Alaska US/Central US/Eastern US/Hawaii US/Mountain US/Pacific'

/** What people most often mean by a word that names no zone. */
const LIKELY_MEANINGS: Readonly<Record<string, string>> = {
  'America/New_York': 'et edt',
  'America/Chicago': 'ct cst cdt',
  'America/Denver': 'mt mdt',
  'America/Los_Angeles': 'pt pst pdt',
  'Asia/Kolkata': 'ist india delhi mumbai',
  'Asia/Shanghai': 'china beijing',
  'Asia/Tokyo': 'jst',
  'Australia/Sydney': 'aest aedt',
  'Europe/London': 'bst uk',
  'Europe/Paris': 'cest',
  system: 'local default machine host',
}

/** A name in IANA's own letter case. `Intl` cannot tell, since it answers an alias with another name. */
export function properCase(name: string, canonicalName: string): string {
  const lowerName = name.toLowerCase()
  if (lowerName === canonicalName.toLowerCase()) return canonicalName
  const irregular = IRREGULAR_WORDS.split(' ')
  return lowerName.replace(
    /[a-z][a-z\d]*/g,
    (word) => irregular.find((known) => known.toLowerCase() === word) ?? word.charAt(0).toUpperCase() + word.slice(1),
  )
}

/** Whether `name` is one of the abbreviations that ICU takes and IANA does not. To ICU, 'BST' is Bangladesh. */
export function isAbbreviation(name: string): boolean {
  return /^[a-z]{3}$/i.test(name) && !/^(?:[CEMW]ET|[EHM]ST|GMT|PRC|RO[CK]|UCT|UTC)$/i.test(name)
}

function cityOf(name: string): string {
  return name.slice(name.lastIndexOf('/') + 1)
}

/** The zone that an unknown name was probably meant to be. */
export function suggestZone(typed: string): string | undefined {
  const city = cityOf(typed).toLowerCase()
  const meant = Object.entries(LIKELY_MEANINGS).find(([, words]) => words.split(' ').includes(city))
  if (meant) return meant[0]
  const names = [...`system ${COMMON_ALIASES} ${RENAMED}`.split(' '), ...Intl.supportedValuesOf('timeZone')]
  const nearestCity = nearest(city, names.map(cityOf))
  return nearest(typed, names) ?? names.find((name) => cityOf(name) === nearestCity)
}
