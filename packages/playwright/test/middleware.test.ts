import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import http from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { real } from '@stilltime/core'
import { followTests } from '@stilltime/playwright/middleware'
import fc from 'fast-check'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { writeHeader } from '../src/requests/header.ts'
import { copyOurPackages } from './project.ts'

const SECRET = 'the secret'
const READING = { epochMs: Date.UTC(2020, 0, 1), realMs: 0, speed: 0, zone: 'Asia/Tokyo' }
const GOOD = writeHeader(READING, SECRET)

const follow = followTests(SECRET)
const server = http.createServer((request, response) =>
  follow(request, response, async () => {
    await real.sleep(1)
    response.end(JSON.stringify({ nowMs: Date.now(), offset: -new Date().getTimezoneOffset() }))
  }),
)
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'))
afterAll(() => void server.close())

async function ask(header) {
  const request = http.get({ host: '127.0.0.1', port: server.address().port, headers: { 'x-stilltime': header } })
  const [response] = await once(request, 'response')
  return JSON.parse((await response.toArray()).join(''))
}

async function expectRealTime(header) {
  expect(Math.abs((await ask(header)).nowMs - real.now())).toBeLessThan(60_000)
}

test('requests in flight together each have their own date and zone', async () => {
  const offsets = { UTC: 0, '+05:45': 345, '-09:30': -570, 'Etc/GMT+5': -300 }
  const clock = fc.tuple(fc.integer({ min: -8e15, max: 8e15 }), fc.constantFrom(...Object.keys(offsets)))
  await fc.assert(
    fc.asyncProperty(fc.array(clock, { minLength: 2, maxLength: 6 }), async (clocks) => {
      const replies = clocks.map(([epochMs, zone]) => ask(writeHeader({ ...READING, epochMs, zone }, SECRET)))
      expect(await Promise.all(replies)).toEqual(clocks.map(([nowMs, zone]) => ({ nowMs, offset: offsets[zone] })))
    }),
    { seed: 1, numRuns: 20 },
  )
})

test('a header with any one character changed moves nothing', async () => {
  expect(await ask(GOOD)).toEqual({ nowMs: READING.epochMs, offset: 540 })
  for (const [index, character] of [...GOOD].entries()) {
    await expectRealTime(GOOD.slice(0, index) + (character === '1' ? '2' : '1') + GOOD.slice(index + 1))
  }
})

test.each([
  ['nothing', ''],
  ['a plain date', '2020-01-01'],
  ['the secret', SECRET],
  ['five words', 'a b c d é'],
  ['the header twice', [GOOD, GOOD]],
  ["another run's header", writeHeader(READING, 'another secret')],
  ['an unknown zone', writeHeader({ ...READING, zone: 'Mars/Olympus' }, SECRET)],
  ['a date out of range', writeHeader({ ...READING, epochMs: 9e15 }, SECRET)],
  ['no number', writeHeader({ ...READING, epochMs: Number.NaN }, SECRET)],
  ['a negative speed', writeHeader({ ...READING, speed: -1 }, SECRET)],
])('%s moves nothing', (_, header) => expectRealTime(header))

test('work that a request leaves behind returns to real time', async () => {
  const request = Object.assign(new http.IncomingMessage(null), { headers: { 'x-stilltime': GOOD } })
  const response = new http.ServerResponse(request)
  await follow(request, response, async () => {
    response.emit('close')
    expect(new Date().getFullYear()).toBe(2020)
    await vi.waitUntil(() => Date.now() !== READING.epochMs, { timeout: 60_000, interval: 200 })
    expect(Math.abs(Date.now() - real.now())).toBeLessThan(60_000)
  })
})

test('options in place of the secret are refused, without showing them', () => {
  expect(() => followTests({ secret: SECRET })).toThrow(/needs the secret as text, not 'object'\. Write/)
})

test.each([
  ['commonjs', "require('@stilltime/playwright/middleware')"],
  ['module', "await import('@stilltime/playwright/middleware')"],
])('as %s it loads with no Playwright, and is off with no secret', (type, loading) => {
  const cwd = mkdtempSync(join(tmpdir(), 'stilltime-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  copyOurPackages(cwd)
  const script = `
    const NativeDate = Date
    const { followTests } = ${loading}
    const request = { headers: { 'x-stilltime': ${JSON.stringify(writeHeader(READING, ''))} } }
    const moved = [undefined, '', ' '].map((secret) => followTests(secret)(request, {}, () => Date.now() === ${READING.epochMs}))
    console.log(JSON.stringify({ moved, patched: Date !== NativeDate }))`
  const output = execFileSync(process.execPath, [`--input-type=${type}`, '-e', script], { cwd })
  expect(JSON.parse(output)).toEqual({ moved: [false, false, false], patched: false })
})
