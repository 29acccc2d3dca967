// Questions about local time, and a process's answers to them. Runs unchanged with a real TZ and under a clock.

const MINUTE = 60_000
const HOUR = 60 * MINUTE
const DAY = 24 * HOUR
const MAX = 8.64e15

const GETTERS = 'FullYear Year Month Date Day Hours Minutes Seconds Milliseconds TimezoneOffset'.split(' ')
const SETTERS = 'FullYear Year Month Date Hours Minutes Seconds Milliseconds'.split(' ')
const LOCALES = [undefined, 'en-GB', 'de', 'ja', 'ar-EG', ['xx', 'fr-CA']]
const OPTIONS = [
  undefined,
  {},
  { timeZoneName: 'short' },
  { timeZoneName: 'long', hour: 'numeric' },
  { timeZoneName: 'longOffset', weekday: 'long' },
  { dateStyle: 'full', timeStyle: 'full' },
  { month: 'long', era: 'short', hour12: false },
  { timeZone: 'Asia/Tokyo', timeZoneName: 'long' },
]
const TEXT_PIECES = [
  ...'2021 1999 0002 03 14 7 11 02 30 00 59 24 123 0530 Mar March nov Sun T t Z z GMT UTC est PDT am PM foo'.split(' '),
  ...'2021-03-14 02:30 02:30:15 02:30:15.5 3/14/2021 14-Mar-2021 +01:00 -0800 (x) (GMT+1) \u00a0 \u2028 \0'.split(' '),
  ...'-+:.,/()     ',
]

function randomFrom(seed) {
  let state = seed
  const next = () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return state / 2 ** 32
  }
  const between = (low, high) => low + Math.floor(next() * (high - low + 1))
  return { between, pick: (items) => items[between(0, items.length - 1)] }
}

/** Each change of this process's offset from 1850 to 2045, as [instant, size in minutes]. */
function transitions() {
  const offsetAt = (ms) => new Date(ms).getTimezoneOffset()
  const found = []
  for (let from = Date.UTC(1850, 0); from < Date.UTC(2045, 0); from += 5 * DAY) {
    let [low, high] = [from, from + 5 * DAY]
    if (offsetAt(low) === offsetAt(high)) continue
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2)
      if (offsetAt(middle) === offsetAt(from)) low = middle
      else high = middle
    }
    found.push([high, Math.abs(offsetAt(high) - offsetAt(low))])
  }
  // V8's cache assumes 19 days between changes, so near closer ones its answers depend on what it was asked before.
  return found.filter(([at]) => !found.some(([other]) => other !== at && Math.abs(other - at) < 20 * DAY))
}

function textsFor(localMs) {
  const iso = new Date(localMs).toISOString().slice(0, -1)
  const [date, time] = iso.split('T')
  const english = new Date(localMs).toUTCString().slice(0, -4)
  return [iso, date, `${date} ${time}`, `${date.replaceAll('-', '/')} ${time.slice(0, 5)}`, english, `${english} +0200`]
}

/** Seeded questions around this process's own changes of offset. The latest unusual ones are always among them. */
export function makeQuestions(seed, size) {
  const { between, pick } = randomFrom(seed)
  const changes = transitions()
  const chosen = changes.filter(([, minutes]) => minutes !== 60).slice(-8)
  for (let count = 0; count < size && changes.length > 0; count++) chosen.push(pick(changes))

  const instants = [0, -1, 2 ** 31 * 1000, MAX, -MAX, Date.UTC(2020, 0), Date.UTC(2020, 6), -6.22e13, -6.1e13]
  const locals = []
  for (let count = 0; count < size; count++) instants.push(between(-5e12, 5e12), between(0, 2e12), between(-MAX, MAX))
  for (const [at] of chosen) {
    instants.push(at - 1, at)
    for (const side of [at - 1, at]) {
      const local = at - new Date(side).getTimezoneOffset() * MINUTE
      locals.push(local - 1, local, local + between(-90, 90) * MINUTE)
    }
  }
  locals.push(...instants.slice(0, 12))

  const questions = [['read', 'NaN']]
  const argument = () => pick([between(-3, 32), between(0, 120), between(1900, 2040), 1.9, -0.5, '7', null, 'x', 1e9])
  for (const at of [...instants, 'NaN']) {
    questions.push(['read', at], ['set', at, 'Hours', [between(0, 3), between(0, 59)]])
    questions.push(['set', at, pick(SETTERS), Array.from({ length: between(0, 4) }, argument)])
    questions.push(['format', at, pick(LOCALES), pick(OPTIONS)])
  }
  for (const local of locals) {
    const date = new Date(local)
    const fields = SETTERS.filter((name) => name !== 'Year').map((name) => date[`getUTC${name}`]())
    questions.push(['make', fields], ['set', local - 9 * DAY, 'FullYear', fields.slice(0, 3)])
    for (const text of textsFor(local)) questions.push(['parse', text])
  }
  for (let hours = -15; hours <= 15; hours += 2) {
    questions.push(['make', [275_760, 8, 13, hours]], ['make', [-271_821, 3, 20, hours]])
  }
  for (const text of ['+275760-09-13T03:00', '-271821-04-19T21:00', 'Sep 13 275760 03:00']) {
    questions.push(['parse', text])
  }
  for (let count = 0; count < size * 4; count++) {
    questions.push(['make', Array.from({ length: between(2, 8) }, argument)])
  }
  for (let count = 0; count < size * 60; count++) {
    questions.push(['parse', Array.from({ length: between(1, 7) }, () => pick(TEXT_PIECES) + pick(['', ' '])).join('')])
  }
  return questions
}

function attempt(fn) {
  try {
    return fn()
  } catch (error) {
    return error.name
  }
}

const ANSWERS = {
  read(at) {
    const date = new Date(Number(at))
    const zoned = globalThis.Temporal && attempt(() => Temporal.Instant.fromEpochMilliseconds(at).toLocaleString())
    return [...GETTERS.map((name) => date[`get${name}`]()), `${date}`, date.toDateString(), zoned]
  },
  set(at, name, args) {
    const date = new Date(Number(at))
    return [date[`set${name}`](...args), date.getTime()]
  },
  make: (fields) => [new Date(...fields).getTime()],
  parse: (text) => [Date.parse(text), new Date(text).getTime()],
  format(at, locales, options) {
    const date = new Date(Number(at))
    const args = [locales ?? undefined, options ?? undefined]
    const formatter = new Intl.DateTimeFormat(...args)
    return [
      ...['String', 'DateString', 'TimeString'].map((name) => attempt(() => date[`toLocale${name}`](...args))),
      attempt(() => formatter.format(date)),
      attempt(() => JSON.stringify(formatter.formatToParts(date))),
      attempt(() => formatter.formatRange(date.getTime() - HOUR, date)),
      JSON.stringify(formatter.resolvedOptions()),
      globalThis.Temporal?.Now.timeZoneId(),
    ]
  },
}

/** One line of text for a question. It tells -0 from 0. */
export function answer([kind, ...args]) {
  return ANSWERS[kind](...args)
    .map((value) => (Object.is(value, -0) ? '-0' : String(value)))
    .join(' | ')
}
