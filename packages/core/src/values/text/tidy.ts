import { type ErrorCode, StilltimeError } from '../errors.ts'
import { MAX_TEXT_LENGTH, plainText } from '../grammar.ts'
import { show } from '../show.ts'

/** The error for text over the limit. */
export function tooLong(text: string, code: ErrorCode): StilltimeError {
  return new StilltimeError(
    code,
    `${show(text)} is too long: it has ${text.length} characters, and the limit is ${MAX_TEXT_LENGTH}. Pass only the value itself.`,
  )
}

/** Text without the marks that come with pasting. Refuses long text. */
export function tidy(text: string, code: ErrorCode): string {
  if (text.length > MAX_TEXT_LENGTH) throw tooLong(text, code)
  return plainText(text)
}
