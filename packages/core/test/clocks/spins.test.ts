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

test.concurrent.each(['time.advance(50)', 'time.until(work)'])(
  'on a running clock, a loop that waits for the date during %s ends',
  { timeout: 60_000 },
  async (move) => {
    const output = await outputOf(`const time = st.travel(0, { timers: 'manual' })
      const work = time.sleep(50).then(async () => {
        for (const end = Date.now() + 20; Date.now() < end; ) await null
        for (const end = performance.now() + 20; performance.now() < end; );
        console.log(Date.now() >= 90)
      })
      ${move}`)
    expect(output).toBe('true\n')
  },
)

test.concurrent('in auto, a running clock counts the computation that follows a jump', async () => {
  const output = await outputOf(`st.travel(0, { timers: 'auto' })
    setTimeout(() => {
      for (const end = st.real.now() + 31; st.real.now() < end; );
      console.log(Date.now() >= 3_600_030)
    }, 3_600_000)`)
  expect(output).toBe('true\n')
})
