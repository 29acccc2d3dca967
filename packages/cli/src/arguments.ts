import { parseArgs } from 'node:util'
import { nearest, show } from '@stilltime/core/launcher'
import { Refusal } from './refusal.ts'

/** A subcommand's options, by name. An `optional number` is `true` when no number follows it. */
export type OptionTypes = Readonly<Record<string, 'string' | 'boolean' | 'optional number'>>

/** The options that were given. */
export type OptionValues<Types extends OptionTypes> = {
  [Name in keyof Types]?: Types[Name] extends 'string' ? string : Types[Name] extends 'boolean' ? true : string | true
}

/** A program and its arguments. */
export type Command = readonly [program: string, ...args: string[]]

/** What other tools call our options. */
const OTHER_NAMES: Readonly<Record<string, readonly string[]>> = {
  __proto__: null as never,
  tz: ['zone', 'zones'],
  timezone: ['zone', 'zones'],
  timezones: ['zones', 'zone'],
  'time-zone': ['zone', 'zones'],
  freeze: ['frozen'],
  date: ['at'],
  time: ['at'],
  now: ['at'],
  rate: ['speed'],
  dry: ['dry-run'],
  check: ['dry-run'],
  diff: ['dry-run'],
  faketime: ['native'],
  parallel: ['jobs'],
  slower: ['slow'],
  slowdown: ['slow'],
}

type Token = NonNullable<ReturnType<typeof parseArgs>['tokens']>[number]

function tokensOf(args: readonly string[], types: OptionTypes): Token[] {
  const isBeforeNumber = (flag: string) =>
    args.includes(flag) && /^\s*[+-]?\.?\d/.test(args[args.indexOf(flag) + 1] ?? '')
  const takesValue = (name: string) =>
    types[name] === 'string' || (types[name] === 'optional number' && isBeforeNumber(`--${name}`))
  const config = Object.fromEntries(
    Object.keys(types).map((name) => [name, { type: takesValue(name) ? 'string' : 'boolean' } as const]),
  )
  // Strict parsing would refuse `--at -1day`, and the command's own flags where the `--` is left out.
  return parseArgs({ args: [...args], options: config, strict: false, tokens: true }).tokens
}

/** Undefined if they ask for help. `hint` ends the error for an unknown option. */
function optionsIn<Types extends OptionTypes>(
  tokens: readonly Token[],
  types: Types,
  hint: string,
): OptionValues<Types> | undefined {
  const options: Record<string, string | true> = {}
  for (const { name, rawName, value } of tokens.filter((token) => token.kind === 'option')) {
    if (name === 'help' || name === 'h') return undefined
    if (!Object.hasOwn(types, name)) {
      const guess = OTHER_NAMES[name.toLowerCase()]?.find((own) => own in types) ?? nearest(name, Object.keys(types))
      const wayOut = guess ? `Did you mean --${guess}?` : `The options are --${Object.keys(types).join(', --')}.`
      throw new Refusal(`There is no option ${show(rawName)}. ${wayOut}${hint}`)
    }
    if (types[name] === 'boolean' && value !== undefined) throw new Refusal(`${rawName} takes no value.`)
    if (types[name] === 'string' && (!value?.trim() || value.startsWith('--'))) {
      throw new Refusal(`${rawName} needs a value.`)
    }
    if (name in options && types[name] !== 'boolean') throw new Refusal(`${rawName} is given twice. Give it once.`)
    options[name] = value ?? true
  }
  return options as OptionValues<Types>
}

/** The options and the other words, in any order, of a subcommand that runs nothing. Undefined if they ask for help. */
export function readOptions<Types extends OptionTypes>(
  args: readonly string[],
  types: Types,
): { options: OptionValues<Types>; words: string[] } | undefined {
  const tokens = tokensOf(args, types)
  const options = optionsIn(tokens, types, '')
  return options && { options, words: tokens.flatMap((token) => (token.kind === 'positional' ? token.value : [])) }
}

/** Splits a subcommand's arguments into its own options and the command to run. Undefined if they ask for help. */
export function readArguments<Types extends OptionTypes>(
  args: readonly string[],
  types: Types,
  example: string,
): { options: OptionValues<Types>; command: Command } | undefined {
  const tokens = tokensOf(args, types)
  const end = tokens.find(({ kind }) => kind !== 'option')
  const own = end ? tokens.slice(0, tokens.indexOf(end)) : tokens
  const options = optionsIn(own, types, " The command's own go after --.")
  if (!options) return undefined
  const rest = end ? args.slice(end.kind === 'positional' ? end.index : end.index + 1) : []
  if (end?.kind === 'positional' && rest.includes('--')) {
    throw new Refusal(
      `${show(end.value)} is not an option. Quote a value that has spaces, and put the command after --: ${example}`,
    )
  }
  const [program, ...programArgs] = rest
  if (!program) throw new Refusal(`There is no command to run. Put it after --: ${example}`)
  return { options, command: [program, ...programArgs] }
}
