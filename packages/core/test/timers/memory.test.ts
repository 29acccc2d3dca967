import { expect, test } from 'vitest'
import { jsonFrom } from '../support/clocks.ts'

const PRELUDE = `st.install()
  const heapMb = async () => {
    await st.real.sleep(5)
    gc()
    return process.memoryUsage().heapUsed / 1e6
  }
  const before = await heapMb()
  const report = async () => console.log((await heapMb()) - before)
`
const growthMb = (source) => jsonFrom(PRELUDE + source, ['--expose-gc'])

test('a million waiting timers fit in 300 MB', { timeout: 120_000 }, () => {
  const mb = growthMb(`const time = st.freeze(0)
    for (let index = 0; index < 1e6; index++) setTimeout(() => {}, 1e7 + index)
    await st.real.sleep(5)
    setTimeout(() => {}, 1e6)
    await report()
    process.exit()`)
  expect(mb).toBeGreaterThan(20)
  expect(mb).toBeLessThan(300)
})

test('cleared timers hold no memory', { timeout: 120_000 }, () => {
  const mb = growthMb(`st.freeze(0)
    setTimeout(() => {}, 1e6)
    await st.real.sleep(5)
    for (let index = 0; index < 3e5; index++) clearTimeout(+setTimeout(() => {}, 1e7 + index))
    await report()
    process.exit()`)
  expect(mb).toBeLessThan(8)
})

// Keeping the ballast would take 32 MB, and the cleared timers above 30 MB. Compiled code takes about 3 MB.
test('ended clocks hold no memory', { timeout: 120_000 }, () => {
  const mb = growthMb(`for (let index = 0; index < 2000; index++) {
      const ballast = new Array(2000).fill(index)
      await st.withTime(0, async () => void setTimeout(() => ballast, 1e6), { timers: 'auto' })
      const time = st.freeze(0, { pending: 'drop' })
      setTimeout(() => ballast, 1e6)
      time.restore()
    }
    await report()`)
  expect(mb).toBeLessThan(8)
})
