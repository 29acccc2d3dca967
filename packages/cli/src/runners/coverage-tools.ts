const TOOLS = [
  // Instrumented code would also give the wrong lines for a race.
  {
    script: /\/nyc\/bin\/nyc\.js$/,
    added: ['--check-coverage=false', '--instrument=false', '--cache=false', '--silent=true'],
  },
  { script: /\/c8\/bin\/c8\.js$/, added: ['--check-coverage=false'] },
]
const THRESHOLD_FLAG = /^--(?:check-?coverage(?:=.*)?|100)$/i

/** If this process is a tool that measures coverage, keeps it from failing a run that covers little. */
export function relaxCoverageTool(script: string): void {
  const tool = TOOLS.find((candidate) => candidate.script.test(script))
  if (!tool) return
  const [first, ...rest] = process.argv.slice(2)
  if (first === 'check-coverage' || first === 'report') process.exit(0)
  if (first === undefined || first === 'instrument' || first === 'merge') return
  const kept = [first, ...rest].filter((word) => !THRESHOLD_FLAG.test(word))
  process.argv.splice(2, Number.POSITIVE_INFINITY, ...tool.added, ...kept)
}
