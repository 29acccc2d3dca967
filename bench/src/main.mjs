// Prints the tables of docs/reference/benchmark.md. Arguments narrow it to some works or runners: `npm run bench -- sleeps Jest`.
// `--write` also puts them into that page. A hunt takes minutes, and is measured only when it is named.
import { execFileSync } from 'node:child_process'
import { cpus, loadavg, type } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { coldWorks } from './cold-works.mjs'
import { huntFileCounts, huntRunnerNames, measureHunt } from './hunt.mjs'
import { removeProjects } from './scratch.mjs'
import { prepareSleeping } from './sleeping.mjs'
import { filesOf, prepareSuite, runnerNames, variantNames } from './suites.mjs'
import { printHead, printRow, writeTables } from './tables.mjs'
import { works } from './works.mjs'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '3' }, write: { type: 'boolean' } },
})
const known = ['sleeping', ...Object.keys(coldWorks), ...Object.keys(works), ...runnerNames, 'hunt']
const unknown = positionals.find((name) => !known.includes(name))
if (unknown) throw new Error(`There is no '${unknown}'. Choose from: ${known.join(', ')}.`)
const isWanted = (name) => positionals.length === 0 || positionals.includes(name)

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

function formatMs(ms) {
  const [factor, unit] = ms >= 1000 ? [1e-3, 's'] : ms >= 1 ? [1, 'ms'] : ms >= 1e-3 ? [1e3, 'µs'] : [1e6, 'ns']
  return `${Number((ms * factor).toPrecision(3))} ${unit}`
}

/** Takes the contenders in turn, round after round, so that a change in the machine's load falls on all alike. */
function alternate(names, prepare, count = Number(values.rounds)) {
  const measures = names.map(prepare)
  const rounds = Array.from({ length: count }, () => measures.map((measure) => measure()))
  const mediansOf = (index) =>
    Object.keys(rounds[0][index]).map((field) => [field, median(rounds.map((round) => round[index][field]))])
  return new Map(names.map((name, index) => [name, Object.fromEntries(mediansOf(index))]))
}

function prepareWork(script, workName, name) {
  const args = ['--no-warnings', join(import.meta.dirname, script), workName, name]
  const env = { ...process.env, ...(works[workName] ?? coldWorks[workName]).environment?.(name) }
  return () => JSON.parse(execFileSync(process.execPath, args, { env, encoding: 'utf8' }))
}

printHead(['Machine', 'Node', 'Processors', 'Rounds', 'Load average'])
const processors = `${cpus().length} × ${cpus()[0].model}`
printRow([type(), process.versions.node, processors, values.rounds, loadavg()[0].toFixed(1)])

// One short run varies more than a warmed-up median, and costs less.
const SHORT_ROUNDS = 3 * Number(values.rounds)
const ratio = (ms, byMs) => (ms / byMs).toFixed(ms / byMs < 2 ? 2 : 1)

process.on('exit', removeProjects)

if (isWanted('sleeping')) {
  // Its time is that of its sleeps, so once tells.
  const plain = prepareSleeping('plain')()
  const [withLine, sleepless] = alternate(['with the line', 'no sleeps'], prepareSleeping, SHORT_ROUNDS).values()
  printHead(['40 tests that sleep', 'Plain', 'With the line', 'No sleeps', 'Times as fast', 'Over no sleeps'])
  for (const [title, field] of Object.entries({ 'The whole run': 'ms', 'Its tests': 'testsMs' })) {
    const [plainMs, lineMs, sleeplessMs] = [plain, withLine, sleepless].map((result) => result[field])
    const times = [plainMs, lineMs, sleeplessMs].map(formatMs)
    printRow([title, ...times, ratio(plainMs, lineMs), ratio(lineMs, sleeplessMs)])
  }
}

printHead(['In a fresh process', 'stilltime', 'fake-timers', 'Times as fast'])
for (const [workName, work] of Object.entries(coldWorks).filter(([name]) => isWanted(name))) {
  const prepare = (name) => prepareWork(work.script ?? 'cold-works.mjs', workName, name)
  const [ours, theirs] = alternate(['stilltime', 'fake-timers'], prepare, SHORT_ROUNDS).values()
  printRow([work.title, formatMs(ours.ms), formatMs(theirs.ms), ratio(theirs.ms, ours.ms)])
}

const columns = ['stilltime', 'fake-timers', 'node:test', 'MockDate', 'native']
printHead(['Work', ...columns, 'Times as fast', 'Peak memory'])
for (const [workName, work] of Object.entries(works).filter(([name]) => isWanted(name))) {
  const prepare = (name) => prepareWork('measure.mjs', workName, name)
  const results = alternate(work.contenders, prepare, work.runsOnce ? 1 : undefined)
  const times = columns.map((name) => (results.has(name) ? formatMs(results.get(name).ms) : ''))
  const [ours, theirs] = [results.get('stilltime'), results.get('fake-timers')]
  printRow([work.title, ...times, theirs ? ratio(theirs.ms, ours.ms) : '', ours ? `${Math.round(ours.peakMb)} MB` : ''])
}

printHead(['Files of 40 tests', ...variantNames, 'unused over empty'])
for (const runner of runnerNames.filter(isWanted)) {
  const results = alternate(variantNames, (variant) => prepareSuite(runner, variant))
  const times = variantNames.map((variant) => formatMs(results.get(variant).ms))
  const overhead = ratio(results.get('adapter unused').ms, results.get('empty set-up file').ms)
  printRow([`${runner}, ${filesOf(runner)} files`, ...times, overhead])
}

if (values.write) writeTables(join(import.meta.dirname, '../../docs/reference/benchmark.md'))

if (positionals.includes('hunt')) {
  printHead(['A hunt', 'Files', 'Plain run', 'Hunt', 'In plain runs', 'Runs', 'Files run'])
  for (const runner of huntRunnerNames) {
    for (const files of huntFileCounts) {
      const { plainMs, huntMs, cost, runs, filesRun } = measureHunt(runner, files)
      printRow([runner, files, formatMs(plainMs), formatMs(huntMs), cost.toFixed(1), runs, filesRun])
    }
  }
}
