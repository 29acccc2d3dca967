import { createClock } from '@stilltime/core'
import { show } from '@stilltime/core/launcher'
import { readOptions } from '../arguments.ts'
import { conclude, type Terminal } from '../editing/outcome.ts'
import { Project, RUNNERS } from '../project/project.ts'
import { Refusal } from '../refusal.ts'
import { count, printable } from '../text.ts'
import { asClockText } from '../when.ts'
import { planFor } from './runners.ts'

const HELP = `stilltime init [options]

Finds this project's test runners, and adds stilltime's set-up line to the configuration of each.

  --at <when>  Also put the whole suite on that date, from which time runs on: 2030-01-31, '+30 days'
  --dry-run    Show the changes as a diff, and write nothing

Exits with 0 when all is in place, 1 if something is left for you to add, 2 for a wrong call.`

function checkedTime(text: string): string {
  const when = asClockText(text, 'system').trim().replace(/\s+/g, ' ')
  createClock(when, { zone: 'system' })
  return when
}

/** `stilltime init`. Gives the exit code. */
export function init(args: readonly string[], terminal: Terminal): number {
  const given = readOptions(args, { at: 'string', 'dry-run': 'boolean' })
  if (!given) {
    terminal.print(HELP)
    return 0
  }
  const { options, words } = given
  if (words.length > 0) {
    throw new Refusal(
      `${show(words[0])} is not an option. Run init in the project's folder, and quote a time that has spaces.`,
    )
  }
  const at = options.at === undefined ? undefined : checkedTime(options.at)
  const [project] = Project.around(terminal.cwd)
  if (!project)
    throw new Refusal(`There is no package.json in ${printable(terminal.cwd)} or above it. Run init in a project.`)
  const runners = project.runners()
  if (runners.length === 0) {
    throw new Refusal(
      `${printable(project.manifestPath)} has no Vitest, Jest, Mocha, \`node --test\` or Playwright in its dependencies or scripts. ` +
        'Install one first, or run init in the package that has the tests.',
    )
  }

  const plan = planFor(project, runners, terminal.cwd, at)
  const { changed, code } = conclude(plan.changes, plan.leftovers, options['dry-run'] === true, terminal)
  if (at && /^[+-]\d+ ?[a-z]/i.test(at)) terminal.print(`${show(at)} counts from the start of each run.`)
  for (const note of plan.notes) terminal.print(note)
  const found = `Found ${new Intl.ListFormat('en-GB').format(runners.map((runner) => RUNNERS[runner].title))}.`
  const done = options['dry-run'] ? `${count(changed, 'file')} would change.` : `${count(changed, 'file')} changed.`
  terminal.print(`${found} ${changed === 0 && code === 0 ? 'There is nothing to change.' : done}`)
  const names = runners.map((runner) => project.adapter(runner).replace(/^stilltime\/.*/, 'stilltime'))
  for (const name of new Set(names)) {
    if (!project.dependsOn(name) && !project.installedVersion(name))
      terminal.print(`Install ${name} before you run the tests.`)
  }
  return code
}
