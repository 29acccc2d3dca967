import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'

async function outputOf(body) {
  const source = `const st = require('@stilltime/core')\ntry {\n${body}\n} catch (error) { console.log(error.code, error.message) }`
  const { stdout } = await promisify(execFile)(process.execPath, ['-e', source], {
    cwd: new URL('..', import.meta.url),
  })
  return stdout
}

test.concurrent.each([
  ['Date.now()', 'the date'],
  ['performance.now()', 'monotonic time'],
])('a loop that waits for %s to move gets an error with its line', { timeout: 60_000 }, async (read, what) => {
  const output = await outputOf(`st.freeze(0); const end = ${read} + 10; while (${read} < end);`)
  expect(output).toMatch(new RegExp(`^LOOP_LIMIT The code at \\[eval\\]:3 has been reading ${what} .*useRunningTime`))
})

test.concurrent('many reads of a time that moves are no spin', { timeout: 60_000 }, async () => {
  const output = await outputOf(`const time = st.freeze(0)
    for (const end = st.real.now() + 4500; st.real.now() < end; time.shift(1)) for (let n = 0; n < 1e5; n++) Date.now()
    console.log('done')`)
  expect(output).toBe('done\n')
})

test.concurrent('nor is long work that reads from many places', { timeout: 60_000 }, async () => {
  const output = await outputOf(`st.freeze(0)
    const readers = Array.from({ length: 21 }, (_, line) => new Function('\\n'.repeat(line) + 'return Date.now()'))
    for (const end = st.real.now() + 4500; st.real.now() < end; ) for (const read of readers) read()
    console.log('done')`)
  expect(output).toBe('done\n')
})
