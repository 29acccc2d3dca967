import { firstLine, record, recordFailure } from './records.ts'

interface Runnable {
  readonly type?: string
  readonly file?: string
  titlePath(): string[]
}

interface Runner {
  on(event: 'pass' | 'fail', listener: (runnable: Runnable, thrown?: unknown) => void): void
}

/** Records each test of a Mocha run. */
export default class MochaReporter {
  constructor(runner: Runner) {
    runner.on('pass', (test) => record({ type: 'test', file: test.file, titles: test.titlePath(), error: undefined }))
    runner.on('fail', (runnable, thrown) => {
      const { file, type } = runnable
      if (type === 'test') record({ type: 'test', file, titles: runnable.titlePath(), error: firstLine(thrown) })
      else recordFailure(file, runnable.titlePath(), thrown)
    })
  }
}
