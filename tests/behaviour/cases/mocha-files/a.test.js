import { useFrozenTime } from '@stilltime/adapter'
import { expect } from 'expect'
import { test } from './server.js'
import { day } from './support.js'

suite('the first suite, under the tdd interface', () => {
  useFrozenTime('2020-01-01')
  test('builds a file fixture', ({ server }) => expect([server, day()]).toEqual([1, '2020-01-01']))
})

suite('the second suite', () => {
  test('shares it', ({ server }) => expect(server).toBe(1))
})
