import { record, recordFailure, recordTest } from '../probe/records.ts'

interface FileResult {
  readonly testFilePath: string
  readonly displayName?: { readonly name: string }
  readonly testExecError?: { readonly message?: string; readonly stack?: string | null }
  readonly testResults: readonly {
    readonly ancestorTitles: readonly string[]
    readonly title: string
    readonly status: string
    readonly failureMessages: readonly string[]
  }[]
}

/** Records each test of a Jest run. */
export default class JestReporter {
  onTestResult(_test: unknown, { testFilePath: file, displayName, testExecError, testResults }: FileResult): void {
    const project = displayName?.name
    if (testExecError) recordFailure({ file, project, titles: [] }, testExecError.message || testExecError.stack)
    for (const { ancestorTitles, title, status, failureMessages } of testResults) {
      const origin = { file, project, titles: [...ancestorTitles, title] }
      if (status !== 'passed' && status !== 'failed') record({ type: 'skipped', ...origin })
      else recordTest(origin, status === 'failed' ? { thrown: failureMessages[0] } : undefined)
    }
  }

  onRunComplete(): void {
    record({ type: 'finished' })
  }
}
