// A suite that sleeps: each of 40 tests asks a server in its own process that sleeps, and then sleeps itself.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { binOf, makeProject } from './scratch.mjs'

const TESTS = 40
const SLEEP_MS = 300

const LINE = "configure({ now: new Date(), zone: 'system', running: true, timers: 'auto' })"

const variants = {
  plain: { sleeps: true, hasLine: false },
  'with the line': { sleeps: true, hasLine: true },
  'no sleeps': { sleeps: false, hasLine: false },
}

function testFile(sleeps) {
  const sleep = sleeps ? `await new Promise((resolve) => setTimeout(resolve, ${SLEEP_MS}))` : ''
  return `const assert = require('node:assert/strict')
const server = require('node:http').createServer(async (request, response) => {
  ${sleep}
  response.end(request.url)
})
before((done) => void server.listen(0, '127.0.0.1', done))
after(() => server.close().closeAllConnections())
for (let index = 0; index < ${TESTS}; index++) it('test ' + index, async () => {
  const startMs = Date.now()
  const response = await fetch('http://127.0.0.1:' + server.address().port + '/' + index)
  assert.equal(await response.text(), '/' + index)
  ${sleep}
  assert.ok(Date.now() - startMs >= ${sleeps ? 2 * SLEEP_MS - 5 : 0})
})`
}

/** Writes the suite, and gives a function that runs it under Mocha: `ms` for the process, `testsMs` for its tests. */
export function prepareSleeping(variantName) {
  const { sleeps, hasLine } = variants[variantName]
  const folder = makeProject(`sleeping ${variantName}`)
  writeFileSync(join(folder, 'sleeping.test.js'), testFile(sleeps))
  writeFileSync(join(folder, 'setup.js'), `require('@stilltime/mocha').${LINE}`)
  const setup = hasLine ? ['--require', '@stilltime/mocha/hooks', '--require', './setup.js'] : []
  const args = [binOf('mocha', 'bin/mocha.js'), '--reporter=json', ...setup, 'sleeping.test.js']
  return () => {
    const startMs = performance.now()
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' })
    const ms = performance.now() - startMs
    const { stats } = JSON.parse(stdout)
    assert.equal(stats.passes, TESTS, stdout + stderr)
    return { ms, testsMs: stats.duration }
  }
}
