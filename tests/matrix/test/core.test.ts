import { execFile } from 'node:child_process'
import { delimiter, dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { nodeBinary } from '../harness/toolchains.ts'

const cwd = fileURLToPath(new URL('../../../packages/core', import.meta.url))

test.for(['22', '24', '26'])("the engine's own tests pass on Node %s", async (version) => {
  const node = nodeBinary(version)
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('VITEST'))
  const env = { ...Object.fromEntries(inherited), PATH: dirname(node) + delimiter + process.env.PATH }
  const args = ['node_modules/vitest/vitest.mjs', 'run', '--maxWorkers=1', '--reporter=dot']
  const failure = await new Promise((resolve) => {
    execFile(node, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout) => resolve(error && stdout + error.message))
  })
  expect(failure, String(failure)).toBeNull()
})
