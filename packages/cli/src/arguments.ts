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
  faketime: ['native'],
  parallel: ['jobs'],
  slower: ['slow'],
  slowdown: ['slow'],
}

/** Splits a subcommand's arguments into its own options and the command to run. Undefined if they ask for help. */
export function readArguments<Types extends OptionTypes>(
  args: readonly string[],
  types: Types,
  example: string,
): { options: OptionValues<Types>; command: Command } | undefined {
  const takesValue = (name: string) =>
    types[name] === 'string' ||
    (types[name] === 'optional number' &&
      args.includes(`--${name}`) &&
      /^\s*[+-]?\.?\d/.test(args[args.indexOf(`--${name}`) + 1] ?? ''))
  const config = Object.fromEntries(
    Object.keys(types).map((name) => [name, { type: takesValue(name) ? 'string' : 'boolean' } as const]),
  )
  // Strict parsing would refuse `--at -1day`, and the command's own flags where the `--` is left out.
  const { tokens } = parseArgs({ args: [...args], options: config, strict: false, tokens: true })
  const options: Record<string, string | true> = {}
  let rest: readonly string[] = []

  for (const token of tokens) {
    if (token.kind !== 'option') {
      rest = args.slice(token.kind === 'positional' ? token.index : token.index + 1)
      if (token.kind === 'option-terminator' || !rest.includes('--')) break
      throw new Refusal(
        `${show(token.value)} is not an option. Quote a value that has spaces, and put the command after --: ${example}`,
      )
    }
    const { name, rawName, value } = token
    if (name === 'help' || name === 'h') return undefined
    if (!Object.hasOwn(types, name)) {
      const guess = OTHER_NAMES[name.toLowerCase()]?.find((own) => own in types) ?? nearest(name, Object.keys(types))
      const wayOut = guess ? `Did you mean --${guess}?` : `The options are --${Object.keys(types).join(', --')}.`
      throw new Refusal(`There is no option ${show(rawName)}. ${wayOut} The command's own go after --.`)
    }
    if (types[name] === 'boolean' && value !== undefined) throw new Refusal(`${rawName} takes no value.`)
    if (types[name] === 'string' && (!value?.trim() || value.startsWith('--'))) {
      throw new Refusal(`${rawName} needs a value.`)
    }
    if (name in options && types[name] !== 'boolean') throw new Refusal(`${rawName} is given twice. Give it once.`)
    options[name] = value ?? true
  }

  const [program, ...programArgs] = rest
  if (!program) throw new Refusal(`There is no command to run. Put it after --: ${example}`)
  return { options: options as OptionValues<Types>, command: [program, ...programArgs] }
}
