/**
 * @jest-environment jsdom
 * @jest-environment-options {"stilltime": {"now": "2011-11-11"}}
 */
import { expect, test } from './runner.js'

test("a docblock chooses the file's environment and its defaults", ({ time }) => {
  expect([time.today(), new Event('tick').timeStamp]).toEqual(['2011-11-11', Date.UTC(2011, 10, 11)])
  expect(document.title).toBe('')
})
