import type { Clock } from '@stilltime/clock'
import { useFrozenTime } from '@stilltime/vitest'
import { test } from 'vitest'

export const clock: Clock = useFrozenTime('2020-01-01', { timers: 'manual' })

test('time is typed', async ({ time }) => {
  await time.advance('30 days')
  // @ts-expect-error: there would be no error if `time` were `any`
  time.advance(true)
})
