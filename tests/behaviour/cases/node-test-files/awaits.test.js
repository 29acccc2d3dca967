import net from 'node:net'
import { test as base, before, freeze } from '@stilltime/adapter'
import { expect } from './runner.js'
import { day } from './support.js'

const test = base.extend({
  // Left open, it would keep the process from ending.
  server: [
    async (_, use) => {
      const server = net.createServer().listen(0, '127.0.0.1')
      await use(server)
      server.close()
      console.log('The server was closed.')
    },
    { scope: 'file' },
  ],
})
let first

before(() => void freeze('2020-01-01'))

await test('a test that the file awaits builds a file fixture', ({ server }) => {
  first = server
})

await test('the next has the same one, and the clock from `before`', ({ server }) => {
  expect([server === first, day()]).toEqual([true, '2020-01-01'])
})
