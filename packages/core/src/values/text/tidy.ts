import { type ErrorCode, StilltimeError } from '../errors.ts'
import { show } from '../show.ts'

const MAX_TEXT_LENGTH = 256

/**
 * Text as it would be had it been typed on a plain keyboard: without the odd spaces, dashes, invisible marks and
 * quotes that come with pasting. Refuses long text, which bounds the work of every pattern that reads the result.
 */
export function tidy(text: string, code: ErrorCode): string {
  if (text.length > MAX_TEXT_LENGTH) {
    throw new StilltimeError(
      code,
      `${show(text)} is too long: it has ${text.length} characters, and the limit is ${MAX_TEXT_LENGTH}. Pass only the value itself.`,
    )
  }
  return (/[^ -~]/.test(text) ? toPlainCharacters(text) : text)
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^(["']) ?(.*?) ?\1$/, '$2')
}

function toPlainCharacters(text: string): string {
  // Not NFKC, which would turn '2²' into '22' and can make text many times longer.
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\uff01-\uff5e]/g, (fullWidth) => String.fromCharCode(fullWidth.charCodeAt(0) - 0xfee0))
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
}
