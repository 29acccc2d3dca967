import { expect, test } from 'vitest'
import { jsonFrom } from '../support/clocks.ts'

const ATTEMPT = `const attempt = async (action) => {
    try {
      await action()
      return 'done'
    } catch (error) {
      return error.code + ': ' + error.message
    }
  }
  const natives = [Date, Date.now, setTimeout, performance.now]
  const isUntouched = () => [Date, Date.now, setTimeout, performance.now].every((now, at) => now === natives[at])
`

test.each(['_getActiveHandles', '_getActiveRequests'])('without process.%s, `auto` and `until` are refused', (name) => {
  const seen = jsonFrom(`${ATTEMPT}
    delete process.${name}
    const auto = [await attempt(() => st.freeze(0, { timers: 'auto' })), isUntouched()]
    const time = st.freeze(0)
    let began = false
    const until = await attempt(() => time.until(() => (began = true)))
    console.log(JSON.stringify([...auto, until, began, await attempt(() => time.advance(5))]))`)
  const refusal = expect.stringMatching(new RegExp(`^UNSUPPORTED: .*process\\.${name}`))
  expect(seen).toEqual([refusal, true, refusal, false, 'done'])
})

test('without process._getActiveHandles, a `live` time-out that is nearly due still loses to a reply', () => {
  const winner = jsonFrom(`import { execFile } from 'node:child_process'
    delete process._getActiveHandles
    const time = st.freeze(0, { ioWait: '1m' })
    const race = new Promise((resolve) => {
      execFile(process.execPath, ['-e', 'setTimeout(() => {}, 100)'], () => resolve('reply'))
      setTimeout(resolve, 60_000, 'time-out')
    })
    time.advanceSync(59_999)
    console.log(JSON.stringify(await race))
    time.restore()`)
  expect(winner).toBe('reply')
})

test('under --frozen-intrinsics no shim goes in, and an injected clock works', () => {
  const seen = jsonFrom(
    `${ATTEMPT}
    const refusals = [await attempt(() => st.freeze(0)), await attempt(st.install)]
    const clock = st.createClock(0)
    const slept = clock.sleep('1h')
    await clock.advance('1h')
    await slept
    console.log(JSON.stringify([...refusals, isUntouched(), clock.now().getTime()]))`,
    ['--frozen-intrinsics'],
  )
  const refusal = expect.stringMatching(/^UNSUPPORTED: .*--frozen-intrinsics/)
  expect(seen).toEqual([refusal, refusal, true, 3_600_000])
})

test('where immediates are not linked, an advance is refused', () => {
  const seen = jsonFrom(`${ATTEMPT}
    const { runtime } = globalThis[Object.getOwnPropertySymbols(globalThis).find((key) => /stilltime.engine/.test(key.description))]
    runtime.settler.natives.nextTask = (callback) => ({ id: +!setImmediate(callback) })
    const time = st.freeze(0)
    console.log(JSON.stringify([await attempt(() => time.advance(5)), Date.now()]))`)
  expect(seen).toEqual([expect.stringMatching(/^UNSUPPORTED: .*immediates/), 0])
})
