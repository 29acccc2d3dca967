// needs: vitest, node
import { useFrozenTime } from '@stilltime/adapter'
import { expect, test } from './runner.js'
import { sleep } from './support.js'

test('`auto` holds still while the runner loads a module', async () => {
  useFrozenTime('2020-01-01', { timers: 'auto', ioWait: '1h' })
  const loaded = import('./lazy.js').then(({ word }) => word)
  expect(await Promise.race([loaded, sleep(5000).then(() => 'timed out')])).toBe('loaded')
  await sleep(60_000)
})
