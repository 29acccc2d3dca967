import * as nodes from 'node:test'
import * as ours from '@stilltime/adapter'
import { expect, test } from './runner.js'

const ADDING_A_TEST = ['default', 'test', 'it', 'only', 'skip', 'todo', 'expectFailure']

test("the entry has every export of this Node's `node:test`", () => {
  for (const [name, value] of Object.entries(nodes)) {
    if (ADDING_A_TEST.includes(name)) expect([name, typeof Reflect.get(ours, name)]).toEqual([name, 'function'])
    else expect([name, Reflect.get(ours, name)]).toEqual([name, value])
  }
})

ours.skip('SKIPS by the named export', () => {})
