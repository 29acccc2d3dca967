// All that a program can learn of its default locale. Runs unchanged with a real LC_ALL and under a clock.

const DATES = [new Date('2021-01-09T15:04:05Z'), new Date('2021-07-31T00:30:00Z'), new Date(Number.NaN)]
const WORDS = ['z', 'ä', 'a', 'å', 'aa', 'ch', 'cz', 'h', 'ı', 'i', 'I', 'ñ', 'o', 'Ö', 'w', 'v', '10', '9', '阿', '中']
/** The first four leave the choice to the default. */
const REQUESTS = [undefined, [], 'default', ['xx-YY', 'yy-u-nu-thai'], 'en-US', ['xx', 'fr-CA'], new Intl.Locale('ja')]

const SERVICES = {
  Collator: [[undefined, { numeric: true, sensitivity: 'base' }], (made) => [...WORDS].sort(made.compare)],
  DateTimeFormat: [
    [undefined, { dateStyle: 'full', timeStyle: 'full' }, { hour: 'numeric', timeZone: 'Asia/Tokyo' }],
    (made) => [made.format(DATES[0]), made.formatToParts(DATES[1]), made.formatRange(DATES[0], DATES[1])],
  ],
  DisplayNames: [[{ type: 'region' }], (made) => made.of('NZ')],
  DurationFormat: [[{ style: 'long' }], (made) => made.format({ hours: 2, minutes: 1 })],
  ListFormat: [[undefined, { type: 'disjunction' }], (made) => [made.format(WORDS), made.formatToParts(['a', 'b'])]],
  NumberFormat: [
    [undefined, { style: 'currency', currency: 'EUR' }, { notation: 'compact' }],
    (made) => [made.format(-1234567.891), made.formatToParts(12345), made.formatRange(3, 50000)],
  ],
  PluralRules: [[undefined, { type: 'ordinal' }], (made) => [0, 1, 2, 5, 21, 1.5].map((count) => made.select(count))],
  RelativeTimeFormat: [[undefined, { numeric: 'auto' }], (made) => [made.format(-1, 'day'), made.format(2000, 'year')]],
  Segmenter: [
    [{ granularity: 'sentence' }],
    (made) => [...made.segment('Τι; Ναι. Dr. No')].map((part) => part.segment),
  ],
}

function attempt(ask) {
  try {
    return JSON.stringify(ask())
  } catch (error) {
    return `${error.name}: ${error.message}`
  }
}

function makeFormatters() {
  const present = Object.entries(SERVICES).filter(([name]) => Intl[name])
  return present.flatMap(([name, [choices, use]]) =>
    REQUESTS.flatMap((locales) =>
      choices.map((options) => {
        const made = new Intl[name](locales, options)
        return [`${name} ${JSON.stringify([locales, options])}`, () => [use(made), made.resolvedOptions()]]
      }),
    ),
  )
}

// As a module keeps them, from before any clock.
const early = makeFormatters().map(([name, ask]) => [`early ${name}`, ask])
const { compare } = Intl.Collator()
const { format: formatNumber } = Intl.NumberFormat()
const { format: formatDate } = Intl.DateTimeFormat()
const { NumberFormat } = Intl
class Money extends NumberFormat {}

function methods(locales) {
  const dates = (name, options) => () => DATES.map((date) => date[name](locales, options))
  return Object.entries({
    toLocaleString: dates('toLocaleString'),
    toLocaleDateString: dates('toLocaleDateString', { month: 'long' }),
    toLocaleTimeString: dates('toLocaleTimeString', { timeZoneName: 'long' }),
    number: () => [(1234567.891).toLocaleString(locales), (0.5).toLocaleString(locales, { style: 'percent' })],
    bigint: () => 1234567890123456789n.toLocaleString(locales),
    array: () => [1234.5, DATES[0], null].toLocaleString(locales),
    'typed array': () => Float64Array.of(1234.5, 2).toLocaleString(locales),
    localeCompare: () => [...WORDS].sort((one, other) => one.localeCompare(other, locales)),
    'localeCompare with options': () => 'ä'.localeCompare('a', locales, { sensitivity: 'base' }),
    upper: () => 'iıάij'.toLocaleUpperCase(locales),
    lower: () => ['I', 'Ì', 'IİÌ'].map((text) => text.toLocaleLowerCase(locales)),
    Temporal: () => globalThis.Temporal?.PlainDate.from('2021-01-09').toLocaleString(locales),
  }).map(([name, ask]) => [`${name} ${JSON.stringify(locales)}`, ask])
}

/** Each question, with its answer as text. */
export function answers() {
  const questions = [
    ...early,
    ...makeFormatters(),
    ...[...REQUESTS, null, '', 'de_DE', [5]].flatMap(methods),
    ['saved functions', () => [[...WORDS].sort(compare), formatNumber(1234.5), formatDate(DATES[0])]],
    ['subclass', () => [new Money().format(1234.5), new Money() instanceof Intl.NumberFormat]],
    ['bad options', () => new Intl.ListFormat(undefined, 'long')],
    ['bad receiver', () => Intl.PluralRules.prototype.select.call({}, 1)],
    ['toString', () => DATES.flatMap((date) => [date.toString(), date.toTimeString(), date.toDateString()])],
    ['navigator', () => [globalThis.navigator?.language, globalThis.navigator?.languages]],
  ]
  return Object.fromEntries(questions.map(([name, ask]) => [name, attempt(ask)]))
}
