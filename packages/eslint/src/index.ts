import type { ESLint, Linter, Rule } from 'eslint'
import { awaitAdvance } from './await-advance.ts'
import { noAmbientTime } from './no-ambient-time.ts'

/** The plugin's name, for ESLint's cache and `--print-config`. */
export const meta: { name: string; namespace: string } = { name: 'stilltime', namespace: 'stilltime' }

/** Neither needs type information. */
export const rules: Record<'await-advance' | 'no-ambient-time', Rule.RuleModule> = {
  'await-advance': awaitAdvance,
  'no-ambient-time': noAmbientTime,
}

/** `recommended` has `await-advance` everywhere, and `no-ambient-time` outside tests and configuration files. */
export const configs: { recommended: Linter.Config[] } = { recommended: [] }

const plugin: ESLint.Plugin & { configs: typeof configs; rules: typeof rules } = { meta, rules, configs }

configs.recommended.push(
  { name: 'stilltime/recommended', plugins: { stilltime: plugin }, rules: { 'stilltime/await-advance': 'error' } },
  {
    name: 'stilltime/production',
    ignores: ['**/*.{test,spec,e2e-spec,bench,config}.*', '**/{test,tests,spec,e2e,__tests__,__mocks__}/**'],
    rules: { 'stilltime/no-ambient-time': 'error' },
  },
)

export default plugin
