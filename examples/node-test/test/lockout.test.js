import assert from 'node:assert/strict'
import { test as base, useFrozenTime } from 'stilltime/node-test'
import { createLockout } from '../src/lockout.js'

useFrozenTime('2020-01-01 09:00')

const test = base.extend({ lockout: (_, use) => use(createLockout()) })

test('two wrong passwords lock nothing', ({ lockout }) => {
  lockout.fail()
  lockout.fail()
  assert.equal(lockout.isLocked(), false)
})

test('after a third, the account', async (t) => {
  const lockout = createLockout()
  for (let count = 0; count < 3; count++) lockout.fail()

  // Each subtest has its own clock, so both count from 09:00.
  await t.test('is open 15 minutes later', async ({ time }) => {
    await time.advance('15 minutes')
    assert.equal(lockout.isLocked(), false)
  })

  await t.test('is still locked a second before that', async ({ time }) => {
    await time.advance('14m 59s')
    assert.equal(lockout.isLocked(), true)
  })
})
