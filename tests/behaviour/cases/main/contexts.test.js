// needs: node, context
import net from 'node:net'
import { freeze, real, useFrozenTime, withTime } from '@stilltime/adapter'
import { afterAll, beforeAll, describe, expect, test, testWithin } from './runner.js'
import { day, errorOf, gate } from './support.js'

describe('a server from beforeAll, and a connection from an earlier test', () => {
  let server
  let socket
  let onReply
  const ask = () =>
    new Promise((resolve) => {
      onReply = resolve
      socket.write('?')
    })

  beforeAll(async () => {
    server = net.createServer((peer) => peer.on('data', () => peer.write(day())))
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  })
  afterAll(async () => {
    socket.end()
    await new Promise((resolve) => server.close(resolve))
  })

  test('see the clock of the test that connects', async () => {
    useFrozenTime('2020-01-01')
    socket = net.connect(server.address().port, '127.0.0.1').on('data', (reply) => onReply([String(reply), day()]))
    expect(await ask()).toEqual(['2020-01-01', '2020-01-01'])
  })

  test('and then that of the next', async () => {
    useFrozenTime('2021-01-01')
    expect(await ask()).toEqual(['2021-01-01', '2021-01-01'])
  })
})

describe('a test that timed out and runs on', () => {
  const nextStarted = gate()
  const tried = gate()
  const handle = useFrozenTime('2020-01-01')

  testWithin(50, 'FAILS, and waits for the next test', async ({ time }) => {
    await nextStarted.opened
    const attempts = [
      () => freeze('2000-01-01'),
      () => useFrozenTime('2000-01-01'),
      () => time.advance('1 day'),
      () => handle.shift('1 day'),
      () => handle.restore(),
    ]
    tried.open(Promise.all(attempts.map(errorOf)))
  })

  test("cannot start, move or end a later test's clock", async () => {
    nextStarted.open()
    expect((await tried.opened).map(({ code }) => code)).toEqual(Array(5).fill('TEST_ENDED'))
    expect(day()).toBe('2020-01-01')
  })
})

describe('such a test under a clock from beforeAll', () => {
  const nextStarted = gate()
  const tried = gate()
  let shared
  beforeAll(() => {
    shared = freeze('2020-01-01')
  })

  testWithin(50, 'FAILS, holding the shared handle', async () => {
    await nextStarted.opened
    tried.open(errorOf(() => shared.advance('1 day')))
  })

  test('cannot move it either', async () => {
    nextStarted.open()
    expect([(await tried.opened).code, day()]).toEqual(['TEST_ENDED', '2020-01-01'])
  })
})

describe('withTime', () => {
  useFrozenTime('2020-01-01')
  test('gives each async context its own clock inside a test', async () => {
    const later = () => real.sleep(3).then(day)
    const days = await Promise.all([withTime('2001-01-01', later), later(), withTime('2002-01-01', later)])
    expect(days).toEqual(['2001-01-01', '2020-01-01', '2002-01-01'])
  })
})
