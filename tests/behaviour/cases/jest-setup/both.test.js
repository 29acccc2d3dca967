/** @jest-environment @stilltime/jest/node */
import { useFrozenTime } from '@stilltime/adapter'
import { expect, test } from './runner.js'

useFrozenTime('+1 day')

test('with an environment of ours as well, a clock starts once', ({ time }) => {
  expect(time.today()).toBe('2020-02-03')
})
