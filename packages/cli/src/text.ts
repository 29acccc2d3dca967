import { shellOf, windowsCommandLine } from './windows/quoting.ts'

// Control characters, line separators, and the marks that reorder the text around them.
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu
// GitHub Actions and Azure Pipelines obey `##[error]` and `##vso[…]` anywhere in a line. This matches the bracket.
const LOG_COMMAND = /(?<=##(?:vso)?)\[/gi

function unicodeEscape(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** Text from outside, on one line and unable to steer a terminal or the log of a CI service. */
export function printable(text: string): string {
  return text
    .replace(UNPRINTABLE, (char) => ({ '\n': '\\n', '\r': '\\r', '\t': '\\t' })[char] ?? unicodeEscape(char))
    .replace(LOG_COMMAND, unicodeEscape)
}

/** The same for the start of a line, where Actions takes two colons for a command, however far they are indented. */
export function printableLine(text: string): string {
  return printable(text).replace(/^(\s*):(?=:)/, '$1\\u003a')
}

/** JSON that is safe to print: `JSON.stringify` leaves DEL and the C1 controls as they are. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value, null, 2)
    .replace(UNPRINTABLE, (char) => (char === '\n' ? char : unicodeEscape(char)))
    .replace(LOG_COMMAND, unicodeEscape)
}

/** `3 tests`, `1 test`. */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`
}

/** `a, b and c`. */
export function listOf(items: readonly string[]): string {
  return [items.slice(0, -1).join(', '), ...items.slice(-1)].filter(Boolean).join(' and ')
}

function singleQuoted(text: string): string {
  return `'${text.replaceAll("'", "'\\''").replace(LOG_COMMAND, "''[")}'`
}

function octalEscape(char: string): string {
  return [...Buffer.from(char)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('')
}

function quoteForSh(word: string): string {
  if (/^[\w@+:,./-][\w@%+=:,./-]*$/.test(word)) return word
  // Command substitution drops the newlines at its end, so those are left as they are, in quotes.
  const body = word.replace(/\n+$/, '')
  if (body.search(UNPRINTABLE) < 0) return singleQuoted(word)
  const format = body
    .replace(/^-|[\\%']/g, octalEscape)
    .replace(UNPRINTABLE, octalEscape)
    .replace(LOG_COMMAND, octalEscape)
  return `"$(printf '${format}')"${body === word ? '' : singleQuoted(word.slice(body.length))}`
}

/** A line that the user's shell splits back into exactly these words. */
export function commandLine(words: readonly string[]): string {
  const shell = process.platform === 'win32' ? shellOf(process.env) : 'sh'
  if (shell === 'sh') return words.map(quoteForSh).join(' ')
  return windowsCommandLine(shell === 'cmd' ? words.map((word) => word.replace(UNPRINTABLE, printable)) : words, shell)
}
