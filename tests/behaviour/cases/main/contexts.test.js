// needs: node, context
import net from 'node:net'
import { real, useFrozenTime, withTime } from '@stilltime/adapter'
import { afterAll, beforeAll, describe, expect, test } from './runner.js'
import { day } from './support.js'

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

describe('withTime', () => {
  useFrozenTime('2020-01-01')
  test('gives each async context its own clock inside a test', async () => {
    const later = () => real.sleep(3).then(day)
    const days = await Promise.all([withTime('2001-01-01', later), later(), withTime('2002-01-01', later)])
    expect(days).toEqual(['2001-01-01', '2020-01-01', '2002-01-01'])
  })
})
