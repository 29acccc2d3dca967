/** Longer text is refused, which bounds the work of every pattern that reads it. */
export const MAX_TEXT_LENGTH = 256

/**
 * Text as it would be had it been typed on a plain keyboard: without the odd spaces, dashes, invisible marks and
 * quotes that come with pasting.
 */
export function plainText(text: string): string {
  // Not NFKC, which would turn '2²' into '22' and can make text many times longer.
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\uff01-\uff5e]/g, (fullWidth) => String.fromCharCode(fullWidth.charCodeAt(0) - 0xfee0))
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^(["']) ?(.*?) ?\1$/, '$2')
}
