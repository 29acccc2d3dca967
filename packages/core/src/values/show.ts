const MAX_SHOWN_LENGTH = 80

function escapeInvisible(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`)
}

function shorten(text: string): string {
  if (text.length <= MAX_SHOWN_LENGTH) return escapeInvisible(text)
  // The cut may fall between the two halves of a character.
  return escapeInvisible(`${text.slice(0, MAX_SHOWN_LENGTH).replace(/[\ud800-\udbff]$/, '')}…`)
}

function showObject(value: object, depth: number): string {
  if (Object.prototype.toString.call(value) === '[object Date]') {
    const date = value as Date
    return Number.isNaN(date.getTime()) ? 'Invalid Date' : date.toISOString()
  }
  if (value instanceof RegExp) return shorten(String(value))
  if (Object.prototype.toString.call(value) === '[object Promise]') return 'a promise'
  if (depth > 1) return Array.isArray(value) ? '[…]' : '{…}'
  const parts = Array.isArray(value)
    ? value.slice(0, 6).map((item) => show(item, depth + 1))
    : Object.entries(value)
        .slice(0, 6)
        .map(([key, item]) => `${shorten(key)}: ${show(item, depth + 1)}`)
  if (parts.length > 5) parts[5] = '…'
  if (Array.isArray(value)) return `[${parts.join(', ')}]`
  return parts.length > 0 ? `{ ${parts.join(', ')} }` : '{}'
}

/** Any value as it would be typed, short and safe to print, for an error message. Never throws. */
export function show(value: unknown, depth = 0): string {
  if (typeof value === 'string') return `'${shorten(value)}'`
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return shorten(String(value))
  try {
    return showObject(value, depth)
  } catch {
    return 'an object'
  }
}
