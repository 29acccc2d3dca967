import { beforeAll, describe, expect, test } from 'vitest'
import { prepare, runIn } from '../harness/runtimes.ts'

const OFFLINE = {
  bun: ['--no-install'],
  deno: ['--cached-only', '--node-modules-dir=manual', '--no-lock', '--allow-all'],
}

beforeAll(prepare)

test.each([
  ['node', ['--test', '--test-reporter=tap'], {}, /# pass 34\n# fail 0/],
  ['bun', ['test', ...OFFLINE.bun, '--timeout=60000'], {}, /36 pass\n 0 fail/],
  ['bun', ['test', ...OFFLINE.bun, '--timeout=60000'], { BUN_JSC_useTailCalls: '0' }, /36 pass\n 0 fail/],
  ['deno', ['test', ...OFFLINE.deno, '--no-check'], {}, /35 passed \| 0 failed/],
])('the engine passes under %s %j %j', async (runtime, args, env, summary) => {
  const { code, output } = await runIn(runtime, [...args, './engine.test.js'], env)
  expect(output).toMatch(summary)
  expect(code, output).toBe(0)
})

describe.each(['bun', 'deno'])('in %s', (runtime) => {
  test.each(['Europe/Berlin', 'Australia/Lord_Howe', 'Asia/Kathmandu', 'UTC'])(
    'a clock in %s gives what a process with that TZ does',
    async (zone) => {
      const command = ['run', ...OFFLINE[runtime], 'local-times.js']
      const native = await runIn(runtime, command, { TZ: zone })
      expect(native.stdout.trim().split('\n'), native.output).toHaveLength(9)
      expect((await runIn(runtime, [...command, zone])).output).toBe(native.output)
    },
  )
})
