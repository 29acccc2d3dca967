// Mocha's usual report, and beside it the results in the shape that Jest and Vitest write.
const { writeFileSync } = require('node:fs')
const { reporters } = require('mocha')

module.exports = class extends reporters.Spec {
  constructor(runner, options) {
    super(runner, options)
    const testResults = []
    const record = (status) => (test, error) => {
      const result = { title: test.title, status, duration: test.duration, failureMessages: error ? [error.stack] : [] }
      testResults.push({ name: test.file ?? '', assertionResults: [result] })
    }
    runner.on('pass', record('passed')).on('fail', record('failed')).on('pending', record('skipped'))
    runner.once('end', () =>
      writeFileSync('results.json', JSON.stringify({ testResults, totalMs: runner.stats.duration })),
    )
  }
}
