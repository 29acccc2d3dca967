import { useFrozenTime } from 'stilltime/vitest'
import { expect, onTestFinished, test } from 'vitest'
import { AuditLog } from '../src/audit-log.ts'

useFrozenTime('2020-01-01')

test('frozen dates go into a real database, and come back as real dates', ({ time }) => {
  const log = new AuditLog()
  onTestFinished(() => log.close())

  log.record('signed up')
  time.set('2020-02-29 12:30')
  log.record('paid')

  expect(log.since(new Date('2020-01-01'))).toStrictEqual([
    { action: 'signed up', at: new Date('2020-01-01T00:00:00Z') },
    { action: 'paid', at: new Date('2020-02-29T12:30:00Z') },
  ])
  expect(log.since(new Date('2020-02-01'))).toHaveLength(1)
})
