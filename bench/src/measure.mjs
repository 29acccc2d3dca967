// Measures one work for one contender, and prints the result as JSON. Each pair gets a process of its own.
import { Bench } from 'tinybench'
import { contenders } from './contenders.mjs'
import { works } from './works.mjs'

// Taken before any contender can fake it.
const now = performance.now.bind(performance)

const [workName, name] = process.argv.slice(2)
const work = works[workName]
const start = await contenders[name]()

async function warmedUpMs() {
  const bench = new Bench({ now, time: 300, iterations: 3, warmupTime: 150, warmupIterations: 1, throws: true })
  bench.add(name, () => work.run(start, name), {
    async: true,
    // What a contender leaves for the next turn of the event loop would otherwise pile up.
    afterEach: () => new Promise(setImmediate),
  })
  const [task] = await bench.run()
  return task.result.latency.p50
}

const startMs = now()
await work.run(start, name)
const firstMs = now() - startMs
// Repeats would add their garbage to it.
const peakMb = process.resourceUsage().maxRSS / 1000

console.log(JSON.stringify({ ms: (work.runsOnce ? firstMs : await warmedUpMs()) / work.operations, peakMb }))
