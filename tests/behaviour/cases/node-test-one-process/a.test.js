import { before, test, useFrozenTime } from '@stilltime/adapter'
import { expect } from './runner.js'
import { day } from './support.js'

let inBefore
useFrozenTime('2001-01-01')
before(() => {
  inBefore = day()
})

test("the call at the top is this file's alone", () => expect([inBefore, day()]).toEqual(['2001-01-01', '2001-01-01']))
