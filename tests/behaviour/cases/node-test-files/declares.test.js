import { EventEmitter } from 'node:events'
import { after, before, describe, test, useFrozenTime } from '@stilltime/adapter'
import { expect } from './runner.js'
import { day } from './support.js'

const requests = new EventEmitter()
let prepared
before(() => {
  prepared = day()
})
const time = useFrozenTime('2018-08-08')
after(() => console.log(`The file ended on ${day()}.`))

// It runs in the async context of the top of the file, as the handlers of a server made there do.
const asked = new Promise((resolve) => requests.once('request', resolve))
const answer = asked.then(() => [time.today(), day()])

describe('a top-level `before`', () => {
  const inBody = prepared
  test('has run, on the clock, by the next describe', () => expect(inBody).toBe('2018-08-08'))
})

test("work that the top of the file started sees the running test's clock", async () => {
  await time.advance('1 day')
  requests.emit('request')
  expect(await answer).toEqual(['2018-08-09', '2018-08-09'])
})
