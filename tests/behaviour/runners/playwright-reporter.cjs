// The results of `playwright test`, in the shape that Jest and Vitest write.
const { writeFileSync } = require('node:fs')

const STATUSES = { passed: 'passed', skipped: 'skipped' }

module.exports = class {
  testResults = []

  onTestEnd(test, { status, duration, errors }) {
    const result = {
      title: test.title,
      status: STATUSES[status] ?? 'failed',
      duration,
      failureMessages: errors.map(({ stack, message }) => stack ?? message),
    }
    // A test that a helper added has the helper as its location.
    this.testResults.push({ name: test.titlePath()[2], assertionResults: [result] })
  }

  onEnd() {
    writeFileSync('results.json', JSON.stringify({ testResults: this.testResults }))
  }
}
