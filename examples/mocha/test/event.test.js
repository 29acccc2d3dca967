import assert from 'node:assert/strict'
import { useFrozenTime } from 'stilltime/mocha'
import { isOver } from '../src/event.js'

describe('a festival that ends on 21 June', () => {
  const festival = { lastDay: '2020-06-21' }
  useFrozenTime('2020-06-21 23:00', { zone: 'Europe/Paris' })

  it('is not over on its last evening', () => {
    assert.equal(isOver(festival), false)
  })

  it('is over at midnight', ({ time }) => {
    time.shift('1 hour')
    assert.equal(isOver(festival), true)
  })

  it('is already over for a visitor in Tokyo', ({ time }) => {
    time.setZone('Asia/Tokyo')
    assert.equal(isOver(festival), true)
  })
})
