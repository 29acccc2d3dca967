import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { systemClock } from '@stilltime/clock'
import { describe, it, useFrozenTime } from '@stilltime/node-test'
import { createInvoice } from '../invoice.cjs'

describe('invoices', () => {
  useFrozenTime('2020-01-01')

  it('fall due after 30 days', async ({ time }) => {
    const invoice = createInvoice()
    assert.equal(invoice.isOverdue(), false)
    await time.advance('30 days')
    assert.equal(invoice.isOverdue(), true)
    assert.equal(systemClock.today(), '2020-01-31')
  })

  it('a timer is blamed on the test, not on the package', ({ time }) => {
    const timer = setTimeout(() => {}, 60_000)
    assert.match(time.pending()[0].site, /invoice\.test\.\w+:\d+$/)
    clearTimeout(timer)
  })

  it('a child process follows the clock', () => {
    useFrozenTime('1999-12-31', { children: true })
    assert.equal(
      execFileSync(process.execPath, ['-p', 'new Date()'], { encoding: 'utf8' }),
      '1999-12-31T00:00:00.000Z\n',
    )
  })
})
