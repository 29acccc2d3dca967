import { test } from 'node:test'

test('loads stilltime too late', async () => {
  const { useFrozenTime } = await import('@stilltime/adapter')
  useFrozenTime('2020-01-01')
})
