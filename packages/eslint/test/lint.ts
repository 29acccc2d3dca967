import stilltime from '@stilltime/eslint'
import parser from '@typescript-eslint/parser'
import { Linter } from 'eslint'

const config = (rule) => [
  { plugins: { stilltime }, rules: { [`stilltime/${rule}`]: 'error' } },
  { files: ['**/*.ts'], languageOptions: { parser } },
]

export function lint(rule, code, file = 'a.js') {
  const messages = new Linter().verify(code, config(rule), file)
  const fatal = messages.find((message) => message.fatal)
  if (fatal) throw new Error(fatal.message)
  return messages
}

export const fixed = (rule, code, file = 'a.js') => new Linter().verifyAndFix(code, config(rule), file).output
