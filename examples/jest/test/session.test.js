const { useFrozenTime } = require('stilltime/jest')
const { issueToken, isValid, openSession } = require('../src/session')

describe('a token', () => {
  useFrozenTime('2020-01-01 09:00')

  test('expires after exactly 15 minutes', async ({ time }) => {
    const token = issueToken()
    await time.advance('14m 59s 999ms')
    expect(isValid(token)).toBe(true)
    await time.advance('1ms')
    expect(isValid(token)).toBe(false)
  })

  test('is renewed while its session is open, and no longer', async ({ time }) => {
    const session = openSession()
    await time.advance('8 hours')
    expect(isValid(session.token)).toBe(true)

    session.close()
    await time.advance('15 minutes')
    expect(isValid(session.token)).toBe(false)
  })
})
