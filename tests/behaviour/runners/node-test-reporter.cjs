// The results of `node --test`, in the shape that Jest and Vitest write.
const { inspect } = require('node:util')

function statusOf(passed, { skip, todo }) {
  if (todo === 'meant to fail') return passed ? 'failed' : 'passed'
  if (skip || todo) return 'skipped'
  return passed ? 'passed' : 'failed'
}

module.exports = async function* (events) {
  const testResults = []
  let file = ''
  for await (const { type, data } of events) {
    // A test that a helper added has the helper as its file. The files run one at a time.
    if (type === 'test:dequeue' && /\.test\.\w+$/.test(data.name)) file = data.name
    if (type !== 'test:pass' && type !== 'test:fail') continue
    const { error, duration_ms: duration, type: kind } = data.details
    const isSuite = kind === 'suite'
    if (isSuite && (!error || error.failureType === 'subtestsFailed')) continue
    const result = {
      title: data.name,
      status: statusOf(type === 'test:pass', data),
      duration,
      failureMessages: error ? [inspect(error.cause ?? error)] : [],
      location: { line: data.line },
    }
    testResults.push({ name: /\.test\.\w+$/.test(data.file) ? data.file : file, assertionResults: [result] })
  }
  yield JSON.stringify({ testResults })
}
