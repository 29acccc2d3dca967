// Loads one contender by `require`, its faster way, then installs, starts and ends one clock. Prints the time as JSON.
// A script of its own, so that Node's loader of ES modules has done nothing yet that either could profit from.
const assert = require('node:assert/strict')

const START_MS = Date.UTC(2020, 0, 1)
// Taken before any contender can fake it.
const now = process.hrtime.bigint

const starters = {
  stilltime() {
    const { freeze, install } = require('@stilltime/core')
    install()
    return freeze(START_MS).restore
  },
  'fake-timers': () => require('@sinonjs/fake-timers').install({ now: START_MS }).uninstall,
}

const startNs = now()
const stop = starters[process.argv[3]]()
const nowMs = Date.now()
stop()
const ms = Number(now() - startNs) / 1e6
assert.equal(nowMs, START_MS)
console.log(JSON.stringify({ ms }))
