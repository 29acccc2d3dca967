/** Vitest's JSON report has only an error's stack, which in Firefox leaves out the message. */
export default class {
  onTestCaseResult(test) {
    for (const error of test.result().errors ?? []) error.stack = `${error.name}: ${error.message}\n${error.stack}`
  }
}
