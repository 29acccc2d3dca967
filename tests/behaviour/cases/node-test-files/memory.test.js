import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { real, useFrozenTime } from '@stilltime/adapter'
import { expect, test } from './runner.js'

setFlagsFromString('--expose-gc')
const collect = runInNewContext('gc')
const COUNT = 20
const handles = []

for (let copy = 0; copy < COUNT; copy++) {
  test(`uses a clock, copy ${copy}`, async (t) => {
    const time = useFrozenTime('2020-01-01')
    const callback = () => {}
    setTimeout(callback, 100)
    await t.time.advance(100)
    handles.push(new WeakRef(time), new WeakRef(callback))
  })
}

test('the clocks of tests that are over can be collected', async () => {
  await real.sleep(1)
  collect()
  expect(handles.length).toBe(2 * COUNT)
  // The engine and the platform may still know of the latest.
  expect(handles.filter((handle) => handle.deref()).length).toBeLessThan(5)
})
