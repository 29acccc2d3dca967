import { createHmac } from 'node:crypto'
import { expect, test } from 'vitest'
import { readHeader } from '../src/requests/header.ts'

test.for([
  [0, true],
  [4, true],
  [6, false],
  [-6, false],
])('a header that was signed %i minutes ago is good: %s', ([minutes, isGood]) => {
  const text = `1577836800000 ${Date.now() - minutes * 60_000} 0 UTC`
  const header = `${text} ${createHmac('sha256', 'key').update(text).digest('base64url')}`
  expect(readHeader(header, 'key')?.epochMs).toBe(isGood ? 1577836800000 : undefined)
})
