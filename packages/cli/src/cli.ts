import { readFileSync } from 'node:fs'
import { StilltimeError } from '@stilltime/core'
import { nearest, show } from '@stilltime/core/launcher'
import { builtFile } from './files.ts'
import { HELP } from './help.ts'
import { hunt } from './hunt/command.ts'
import { Refusal } from './refusal.ts'
import { run } from './run.ts'

const COMMANDS = ['init', 'migrate', 'run', 'hunt']

async function main([name, ...args]: readonly string[]): Promise<number> {
  if (name === 'run') return run(args)
  if (name === 'hunt') return hunt(args)
  // These two bring a parser, which the others should not wait for.
  const terminal = { cwd: process.cwd(), print: console.log }
  if (name === 'init') return (await import('./init/command.ts')).init(args, terminal)
  if (name === 'migrate') return (await import('./migrate/command.ts')).migrate(args, terminal)
  if (name === undefined) throw new Refusal(`Say what to do.\n\n${HELP.trimEnd()}`)
  if (['help', '--help', '-h'].includes(name)) {
    if (args[0] && COMMANDS.includes(args[0])) return main([args[0], '--help'])
    process.stdout.write(HELP)
  } else if (['--version', '-v'].includes(name)) {
    console.log(JSON.parse(readFileSync(builtFile('../package.json'), 'utf8')).version)
  } else {
    const guess = nearest(name, COMMANDS)
    throw new Refusal(
      `There is no command ${show(name)}. ${guess ? `Did you mean ${guess}?` : 'Use init, migrate, run or hunt.'}`,
    )
  }
  return 0
}

// `stilltime hunt | head` closes the pipe early, which should not change the verdict.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})

main(process.argv.slice(2)).then(
  (code) => {
    process.exitCode = code
  },
  (error: unknown) => {
    console.error(error instanceof Refusal || error instanceof StilltimeError ? `stilltime: ${error.message}` : error)
    // Never 1, which means findings.
    process.exitCode = 2
  },
)
