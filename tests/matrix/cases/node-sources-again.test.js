// needs: node
// A worker that runs two files may hand the second the modules that it loaded for the first.
import { setTimeout as sleep } from 'node:timers/promises'
import { useFrozenTime } from '@stilltime/adapter'
import { expect, test } from './runner.js'

test('a named import follows the clock in another file too', async () => {
  const time = useFrozenTime('2020-01-01', { timers: 'manual' })
  let state = 'asleep'
  void sleep(3_600_000).then(() => (state = 'awake'))
  await time.advance('1h')
  expect(state).toBe('awake')
})
