// No program can be sure which shell its user will paste a line into. So a word is written in a form that cmd and
// PowerShell both take, and only where there is none, for the shell that seems to have started us.
import type { Environment } from '@stilltime/core/launcher'

export type Shell = 'sh' | 'cmd' | 'powershell'

/** PowerShell splits `-a.b` and `-a:b`, and takes `--` for itself if the program is a script, as npm's commands are. */
const BARE = /^(?!--$|-[^-].*[.:])[\w+:./\\-]+$/
/** PowerShell reads variables and escapes between double quotes, and takes curly quotes for straight ones. */
const READ_BY_POWERSHELL = /\$(?![\s)|]|$)|[`"\u201c-\u201e]/
/** Neither shell can be given these as they are, and the log of a CI service obeys `##[`. */
const UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]|(?<=##(?:vso)?)\[/giu

/** Git Bash sets MSYSTEM, and PowerShell adds a folder of the user's own to PSModulePath. */
export function shellOf(env: Environment): Shell {
  if (env.MSYSTEM) return 'sh'
  return env.USERPROFILE && env.PSModulePath?.includes(env.USERPROFILE) ? 'powershell' : 'cmd'
}

/** A quote is doubled, and not escaped, so that cmd still knows what is quoted when a `.cmd` file passes the line on. */
function doubleQuoted(text: string): string {
  const [, body = '', backslashes = ''] = /^(.*?)(\\*)$/s.exec(text) ?? []
  return `"${body.replace(/(\\*)"/g, '$1$1""')}${backslashes}${backslashes}"`
}

/** cmd reads `%NAME%` even between quotes, but finds no variable whose name has quotes in it. A log's `##[` is parted so too. */
function forCmd(word: string): string {
  const pieces = word.split(/(%|(?<=##(?:vso)?)\[)/i)
  return pieces.map((piece, index) => (index % 2 === 1 || piece === '' ? piece : doubleQuoted(piece))).join('')
}

function forPowerShell(word: string): string {
  if (word.search(UNSAFE) < 0) return `'${word.replace(/['\u2018-\u201b]/g, '$&$&')}'`
  const escaped = word.replace(/[$`"\u201c-\u201e]/g, '`$&')
  return `"${escaped.replace(UNSAFE, (char) => `$([char]${char.charCodeAt(0)})`)}"`
}

/**
 * A line that `shell` splits back into exactly these words, as the other shell does too wherever that can be.
 * cmd has no way to write a control character, so words for it must hold none.
 */
export function windowsCommandLine(words: readonly string[], shell: 'cmd' | 'powershell'): string {
  const namesVariable = /%.*%/s.test(words.join(' '))
  return words
    .map((word) => {
      if (BARE.test(word.replace(/^(--[\w.-]+)=/, '$1'))) return word
      const isAwkward = READ_BY_POWERSHELL.test(word) || word.search(UNSAFE) >= 0 || word.endsWith('\\')
      if (!isAwkward && !(namesVariable && word.includes('%'))) return `"${word}"`
      return shell === 'cmd' ? forCmd(word) : forPowerShell(word)
    })
    .join(' ')
}
