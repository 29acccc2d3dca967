import { StilltimeError } from './errors.ts'
import { nearest } from './nearest.ts'
import { show } from './show.ts'
import { DateTimeFormat } from './zone-offsets.ts'

/** Stands for the machine's own locale. */
export const SYSTEM_LOCALE = 'system'

const MAX_TAG_LENGTH = 63
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz']
const FORMS = "Use a language and a region, such as 'de-DE', or 'system'."
/** POSIX names a script or a variant after an `@`. Its other modifiers, such as `@euro`, mean nothing to `Intl`. */
const MODIFIERS: Readonly<Record<string, string>> = { latin: 'Latn', cyrillic: 'Cyrl', devanagari: 'Deva' }

/** 'de_DE.UTF-8' as 'de-DE'. */
function fromPosix(text: string): string {
  const [, name = text, modifier = ''] = /^([^.@]+)(?:\.[\w-]+)?(?:@(\w+))?$/.exec(text.toLowerCase()) ?? []
  if (name === 'c' || name === 'posix') return 'en-US'
  const [language, ...rest] = name.split(/[_-]/)
  if (Object.hasOwn(MODIFIERS, modifier)) rest.unshift(MODIFIERS[modifier] as string)
  if (modifier === 'valencia') rest.push(modifier)
  return [language, ...rest].join('-')
}

function nameOf(type: 'language' | 'script' | 'region', code: string, locale = 'en'): string | undefined {
  return new Intl.DisplayNames(locale, { type, fallback: 'none' }).of(code)
}

/** The tag in its standard spelling, if `Intl` knows each of its parts. `Intl` itself would drop the others in silence. */
function known(text: string): string | undefined {
  try {
    const [tag] = DateTimeFormat.supportedLocalesOf(text)
    if (tag === undefined || tag.length > MAX_TAG_LENGTH) return undefined
    const { language, script, region, baseName } = new Intl.Locale(tag)
    if (script && !nameOf('script', script)) return undefined
    if (region && (region === 'ZZ' || !nameOf('region', region))) return undefined
    const variant = baseName.slice([language, script, region].filter(Boolean).join('-').length)
    return variant === '' || variant === '-valencia' ? tag : undefined
  } catch {
    return undefined
  }
}

function withLikelyRegion(tag: string): string {
  const { language, region } = new Intl.Locale(tag).maximize()
  return region ? `${language}-${region}` : language
}

/** What an unknown name was probably meant to be. */
function suggestLocale(text: string): string | undefined {
  const [first = '', second = ''] = text.toLowerCase().split(/[^\p{L}\d]+/u)
  if (/^(?:default|local|machine|host)$/.test(first) || nearest(first, [SYSTEM_LOCALE])) return SYSTEM_LOCALE
  const codes = LETTERS.flatMap((one) => LETTERS.map((two) => one + two))
  const languages = DateTimeFormat.supportedLocalesOf(codes)
  const byName = new Map<string, string>()
  for (const code of languages)
    for (const locale of [code, 'en']) byName.set(nameOf('language', code, locale)?.toLowerCase() ?? '', code)
  const named = first.length > 4 || byName.has(first) ? byName.get(nearest(first, byName.keys()) ?? '') : undefined
  const language = named ?? known(first)
  if (language) {
    const isNamed = (code: string): boolean => nameOf('region', code.toUpperCase())?.toLowerCase() === second
    const region = second.length > 3 ? codes.find(isNamed) : second.slice(0, 2)
    return (region && known(`${language}-${region}`)) || withLikelyRegion(language)
  }
  if (/^[a-z]{4}$/.test(first) && known(`${first.slice(0, 2)}-${first.slice(2)}`)) {
    return known(`${first.slice(0, 2)}-${first.slice(2)}`)
  }
  // A country's code often stands where its language belongs: 'jp', 'cn-CN', 'us-EN'.
  const region = [second, first].find((code) => /^[a-z]{2}$/.test(code) && known(`en-${code}`))
  return region && known(withLikelyRegion(`und-${region}`))
}

const locales = new Map<string, string>()

/** The locale that a user named, as a BCP 47 tag, or `'system'`. Throws `INVALID_LOCALE` for anything else. */
export function resolveLocale(input: unknown): string {
  if (typeof input !== 'string') throw new StilltimeError('INVALID_LOCALE', `${show(input)} is not a locale. ${FORMS}`)
  const text = input.replace(/[\s\u200b]+/g, ' ').trim()
  if (text.toLowerCase() === SYSTEM_LOCALE) return SYSTEM_LOCALE
  const tag = locales.get(text) ?? known(fromPosix(text))
  if (tag !== undefined) return locales.set(text, tag).get(text) as string
  const suggestion = suggestLocale(text)
  throw new StilltimeError(
    'INVALID_LOCALE',
    `${show(input)} is an unknown locale. ${suggestion ? `Did you mean '${suggestion}'?` : FORMS}`,
  )
}
