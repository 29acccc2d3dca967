// Prints the tables of docs/reference/benchmark.md. Arguments narrow it to some works or runners: `npm run bench -- sleeps Jest`.
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { coldWorks } from './cold-works.mjs'
import { huntRunnerNames, measureHunt } from './hunt.mjs'
import { prepareSuite, removeSuites, runnerNames, variantNames } from './suites.mjs'
import { works } from './works.mjs'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' } },
})
const known = [...Object.keys(coldWorks), ...Object.keys(works), ...runnerNames, 'hunt']
const unknown = positionals.find((name) => !known.includes(name))
if (unknown) throw new Error(`There is no '${unknown}'. Choose from: ${known.join(', ')}.`)
const isWanted = (name) => positionals.length === 0 || positionals.includes(name)

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]
const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`)

function printHead(cells) {
  console.log()
  printRow(cells)
  printRow(cells.map(() => '---'))
}

function formatMs(ms) {
  const [factor, unit] = ms >= 1000 ? [1e-3, 's'] : ms >= 1 ? [1, 'ms'] : ms >= 1e-3 ? [1e3, 'µs'] : [1e6, 'ns']
  return `${Number((ms * factor).toPrecision(3))} ${unit}`
}

/** Takes the contenders in turn, round after round, so that a change in the machine's load falls on all alike. */
function alternate(names, prepare, count = Number(values.rounds)) {
  const measures = names.map(prepare)
  const rounds = Array.from({ length: count }, () => measures.map((measure) => measure()))
  const medianOf = (index, field) => median(rounds.map((round) => round[index][field]))
  return new Map(names.map((name, index) => [name, { ms: medianOf(index, 'ms'), peakMb: medianOf(index, 'peakMb') }]))
}

function prepareWork(script, workName, name) {
  const args = ['--no-warnings', join(import.meta.dirname, script), workName, name]
  const env = { ...process.env, ...works[workName]?.environment?.(name) }
  return () => JSON.parse(execFileSync(process.execPath, args, { env, encoding: 'utf8' }))
}

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}, median of ${values.rounds} rounds`)

// One short run varies more than a warmed-up median, and costs less.
const COLD_ROUNDS = 3 * Number(values.rounds)

printHead(['In a fresh process', 'stilltime', 'fake-timers', 'Times as fast'])
for (const [workName, work] of Object.entries(coldWorks).filter(([name]) => isWanted(name))) {
  const prepare = (name) => prepareWork('cold-works.mjs', workName, name)
  const [ours, theirs] = alternate(['stilltime', 'fake-timers'], prepare, COLD_ROUNDS).values()
  printRow([work.title, formatMs(ours.ms), formatMs(theirs.ms), (theirs.ms / ours.ms).toPrecision(2)])
}

const columns = ['stilltime', 'fake-timers', 'node:test', 'MockDate', 'native']
printHead(['Work', ...columns, 'stilltime’s peak memory'])
for (const [workName, work] of Object.entries(works).filter(([name]) => isWanted(name))) {
  const results = alternate(work.contenders, (name) => prepareWork('measure.mjs', workName, name))
  const times = columns.map((name) => (results.has(name) ? formatMs(results.get(name).ms) : ''))
  printRow([work.title, ...times, `${Math.round(results.get('stilltime').peakMb)} MB`])
}

printHead(['2,000 tests in 50 files', ...variantNames])
try {
  for (const runner of runnerNames.filter(isWanted)) {
    const results = alternate(variantNames, (variant) => prepareSuite(runner, variant))
    printRow([runner, ...variantNames.map((variant) => formatMs(results.get(variant).ms))])
  }
} finally {
  removeSuites()
}

printHead(['A hunt of 100 files', 'Plain run', 'Hunt', 'In plain runs', 'Runs', 'Files run'])
for (const runner of isWanted('hunt') ? huntRunnerNames : []) {
  const { plainMs, huntMs, cost, runs, filesRun } = measureHunt(runner)
  printRow([runner, formatMs(plainMs), formatMs(huntMs), cost.toFixed(1), runs, filesRun])
}
