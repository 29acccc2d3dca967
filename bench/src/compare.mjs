// Prints the table of docs/reference/comparison.md: each behaviour, tried on each tool with its default options in a new process.
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { contenders, START_MS } from './contenders.mjs'

const require = createRequire(import.meta.url)
const realSleep = require('node:timers/promises').setTimeout
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const within = (work) => Promise.race([work.then(() => true), realSleep(200, false)])

/** Each starts a clock when it is ready to, and says whether the behaviour held. */
const behaviours = {
  'An awaited 10 ms timeout fires under a frozen date': (start) => start() && within(sleep(10)),
  'A timer can be advanced to': (start) => {
    const { tick } = start()
    let fired = false
    setTimeout(() => {
      fired = true
    }, 60_000)
    tick?.(60_000)
    return fired
  },
  'One advance runs a chain of sleeps': async (start) => {
    const { tick, tickAsync = tick } = start()
    const chain = sleep(60_000).then(() => sleep(60_000))
    await tickAsync?.(120_000)
    return within(chain)
  },
  '`AbortSignal.timeout` follows': (start) => {
    const { tick } = start()
    const signal = AbortSignal.timeout(60_000)
    tick?.(60_000)
    return signal.aborted
  },
  '`performance.now` follows': (start) => {
    const { tick } = start()
    const startMs = performance.now()
    tick?.(60_000)
    return performance.now() - startMs === 60_000
  },
  'An `Intl` formatter made earlier follows': (start) => {
    const formatter = new Intl.DateTimeFormat('en', { year: 'numeric', timeZone: 'UTC' })
    return start() && formatter.format() === '2020'
  },
  'A `Date.now` saved at import follows': (start) => {
    const { now } = Date
    return start() && now() === START_MS
  },
  '`Date` keeps its name, prototype and `constructor`': (start) => {
    const { prototype } = Date
    return start() && Date.name === 'Date' && Date.prototype === prototype && new Date().constructor === Date
  },
}

const [behaviour, name] = process.argv.slice(2)
if (behaviour) {
  const start = await contenders[name]()
  process.exit((await behaviours[behaviour](start)) ? 0 : 3)
}

const names = Object.keys(contenders).filter((contender) => contender !== 'native')
const verdict = (...args) => {
  const { status, stderr } = spawnSync(process.execPath, [import.meta.filename, ...args], { encoding: 'utf8' })
  if (status !== 0 && status !== 3) throw new Error(`${args.join(', ')}: ${stderr}`)
  return status === 0 ? 'Yes' : 'No'
}
const rows = Object.keys(behaviours).map((title) => [title, ...names.map((contender) => verdict(title, contender))])
for (const row of [['', ...names], ['---', ...names.map(() => '---')], ...rows]) console.log(`| ${row.join(' | ')} |`)
