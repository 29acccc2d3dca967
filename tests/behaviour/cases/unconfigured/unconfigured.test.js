import { freeze, useFrozenTime, useRunningTime } from '@stilltime/adapter'
import { expect, test } from './runner.js'
import { day, errorOf, expectRealTime } from './support.js'

const LINE =
  /setupFiles: \['@stilltime\/vitest\/setup'\]|testEnvironment: '@stilltime\/jest\/(node|jsdom)'|--require @stilltime\/mocha\/hooks|export default withStilltime/

test('without the line of configuration, a call is an error that shows the line', async () => {
  for (const use of [useFrozenTime, useRunningTime]) {
    const error = await errorOf(() => use('2020-01-01'))
    expect([error.code, error.message]).toEqual(['NOT_CONFIGURED', expect.stringMatching(LINE)])
    expect(error.message.includes('@jest-environment @stilltime/jest/')).toBe(error.message.includes('Jest'))
  }
  await expectRealTime()
})

test('freeze needs no configuration', async () => {
  const time = freeze('2020-01-01')
  expect(day()).toBe('2020-01-01')
  time.restore()
  await expectRealTime()
})
