// What an ordinary test asks of a tool: a little work, in a process that has not done it before.
// Run as a script, it does one work for one contender, and prints the time that it took as JSON.
import assert from 'node:assert/strict'
import { contenders, START_MS } from './contenders.mjs'

// Taken before any contender can fake it.
const now = performance.now.bind(performance)

function setTimeouts(count, onFire) {
  for (let index = 1; index <= count; index++) setTimeout(onFire, index * 10)
}

/** Each `run` gets the function that starts a clock. Loading and installing are timed only where a work says so. */
export const coldWorks = {
  clocksSync: {
    title: '200 clocks, each with 20 timeouts and one synchronous advance',
    run(start) {
      let fired = 0
      for (let index = 0; index < 200; index++) {
        const clock = start()
        setTimeouts(20, () => fired++)
        clock.tick(200)
        clock.stop()
      }
      assert.ok(fired === 4000)
    },
  },

  clocksAsync: {
    title: 'The same, with an asynchronous advance',
    async run(start) {
      let fired = 0
      for (let index = 0; index < 200; index++) {
        const clock = start()
        setTimeouts(20, () => fired++)
        await clock.tickAsync(200)
        clock.stop()
      }
      assert.ok(fired === 4000)
    },
  },

  awaits: {
    title: 'A million awaits under a clock that has no timer',
    async run(start) {
      const clock = start()
      let total = 0
      for (let index = 0; index < 1_000_000; index++) total += await 1
      clock.stop()
      assert.ok(total === 1_000_000)
    },
  },

  load: { title: 'Load by `require`, install, start and end one clock', script: 'load.cjs' },

  loadUncached: {
    title: 'The same, with no code cache',
    script: 'load.cjs',
    environment: () => ({ NODE_DISABLE_COMPILE_CACHE: '1' }),
  },

  import: {
    title: 'With the cache, by `import`, which is slow for CommonJS such as fake-timers',
    timesLoading: true,
    run(start) {
      const clock = start()
      const nowMs = Date.now()
      clock.stop()
      assert.ok(nowMs === START_MS)
    },
  },

  firstStarts: {
    title: 'The first 2,500 starts and restores',
    run(start) {
      for (let index = 0; index < 2500; index++) {
        const clock = start()
        const nowMs = Date.now()
        clock.stop()
        assert.ok(nowMs === START_MS)
      }
    },
  },
}

if (process.argv[1] === import.meta.filename) {
  const [workName, name] = process.argv.slice(2)
  const work = coldWorks[workName]
  const beforeLoadMs = now()
  const start = await contenders[name]()
  const startMs = work.timesLoading ? beforeLoadMs : now()
  await work.run(start)
  const ms = now() - startMs
  console.log(JSON.stringify({ ms }))
}
