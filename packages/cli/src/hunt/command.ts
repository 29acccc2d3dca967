import { constants } from 'node:os'
import { HUNT_HELP } from '../help.ts'
import { Refusal } from '../refusal.ts'
import { printableJson } from '../text.ts'
import { annotations } from './annotations.ts'
import { Hunt } from './hunt.ts'
import { readHuntOptions } from './options.ts'
import { Progress } from './progress.ts'
import { reportOf } from './report.ts'
import { reportText } from './report-text.ts'

const EXIT_CODES = { clean: 0, findings: 1, unreached: 2 }

/** `stilltime hunt`. Returns the exit code. */
export async function hunt(args: readonly string[]): Promise<number> {
  const options = readHuntOptions(args)
  if (!options) {
    process.stdout.write(HUNT_HELP)
    return 0
  }
  const progress = new Progress()
  const search = new Hunt(options, progress)
  let interruptedCode = 0
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      interruptedCode = 128 + constants.signals[signal]
      search.interrupt()
    })
  }

  try {
    const report = reportOf(await search.start())
    progress.say('')
    process.stdout.write(options.json ? `${printableJson(report)}\n` : reportText(report))
    // Actions reads both streams, and JSON has to stay alone on its own.
    if (process.env.GITHUB_ACTIONS === 'true') process[options.json ? 'stderr' : 'stdout'].write(annotations(report))
    return report.status === 'interrupted' ? interruptedCode : EXIT_CODES[report.status]
  } catch (error) {
    progress.clear()
    if (options.json && error instanceof Refusal) console.log(printableJson({ status: 'error', error: error.message }))
    throw error
  }
}
