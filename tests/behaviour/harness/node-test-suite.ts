import { beforeAll, describe, expect, test } from 'vitest'
import { type Run, runGroup } from './run.ts'
import type { Setup } from './setup.ts'
import { describeGroup } from './suite.ts'

/** What only `node:test` does with whole files, under one Node. */
export function describeNodeTestFiles(setup: Setup): void {
  describe(setup.name, () => {
    describeGroup(setup, { folder: 'node-test-files' }, (run) => {
      test("file fixtures are torn down, and a top-level `after` has its file's clock", () => {
        expect(run().output.match(/The server was closed/g)).toHaveLength(1)
        expect(run().output).toContain('The file ended on 2018-08-08.')
      })
    })

    describeGroup(setup, { folder: 'running-default' })

    describe('mistakes', () => {
      let run: Run
      const result = (text: string) => run.results.find(({ title }) => title.includes(text))
      beforeAll(async () => {
        const flags = ['--test-reporter=tap', '--test-reporter-destination=stderr']
        run = await runGroup({ ...setup, flags }, { folder: 'node-test-mistakes' })
      })

      test("an error in a file fixture's teardown fails the file", () => {
        expect(result('teardown.test.js')?.status).toBe('failed')
        expect(run.output).toContain('Error at the end of the file: Error: in a file fixture')
      })

      test('an import inside a test is refused', () => {
        expect(result('too late')?.errors).toContain('Import it at the top of the file')
      })

      test.each(['2001', '2002', '2003'])('both the spec and the TAP report have the note from %s', (year) => {
        const [spec, tap] = run.output.split('TAP version')
        for (const report of [spec, tap]) expect(report).toContain(`Time was frozen at ${year}-01-01`)
      })

      test('a cancelled subtest leaves nothing behind', () => {
        expect([result('waits')?.status, result('is back on real time')?.status]).toEqual(['failed', 'passed'])
      })
    })
  })
}
