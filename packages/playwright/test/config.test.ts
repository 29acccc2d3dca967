import { withStilltime } from '@stilltime/playwright'
import { afterEach, expect, test, vi } from 'vitest'
import { Origins } from '../src/requests/origins.ts'

const webServer = Object.freeze({ command: 'npm start', url: 'http://localhost:3000/health' })

afterEach(() => vi.unstubAllEnvs())

test("a webServer keeps its own variables and NODE_OPTIONS, or else the run's", () => {
  vi.stubEnv('NODE_OPTIONS', '--no-warnings')
  const own = { ...webServer, env: { NODE_OPTIONS: '--no-deprecation', PORT: '3000' } }
  const config = withStilltime({ retries: 2, webServer: [own], projects: [{ name: 'admin', webServer }] })
  expect(config).toMatchObject({
    retries: 2,
    webServer: [
      { ...webServer, env: { PORT: '3000', NODE_OPTIONS: expect.stringMatching(/^--no-deprecation --require "/) } },
    ],
    projects: [
      { name: 'admin', webServer: { env: { NODE_OPTIONS: expect.stringMatching(/^--no-warnings --require "/) } } },
    ],
  })
})

test('wrapping twice is wrapping once', () => {
  const once = withStilltime({ webServer })
  expect(withStilltime(once)).toEqual(once)
})

test('each run has a secret of its own, which the configuration does not hold', () => {
  const secrets = [1, 2].map(() => {
    vi.stubEnv('STILLTIME_SECRET', undefined)
    expect(JSON.stringify(withStilltime({ webServer }))).not.toContain(process.env.STILLTIME_SECRET)
    return process.env.STILLTIME_SECRET
  })
  expect(secrets[0]).not.toBe(secrets[1])
})

test.each([
  [[undefined], 'INVALID_ARGUMENT', 'as an object, not undefined'],
  [[{}, 'x'], 'INVALID_ARGUMENT', "its options as an object, not 'x'"],
  [[{}, { origin: [] }], 'UNKNOWN_OPTION', 'Did you mean `origins`?'],
  [[{}, { timers: 'manual' }], 'UNKNOWN_OPTION', 'a call to `configure`'],
  [[{}, { origins: ['localhost:4000'] }], 'INVALID_OPTION', "cannot hold 'localhost:4000'"],
  [[{}, { origins: 'https://*.example.test' }], 'INVALID_OPTION', 'in full'],
  [[{}, { server: 'no' }], 'INVALID_OPTION', "cannot be 'no'"],
])('withStilltime(...%j) is refused', (args, code, text) => {
  expect(() => withStilltime(...args)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(text) }),
  )
})

test.each([
  ['http://127.0.0.1:3000/a?b', true],
  ['http://[::1]:3000', true],
  ['http://tenant.localhost:3000', true],
  ['https://APP.example.test:443/', true],
  ['http://localhost:3001', false],
  ['https://localhost:3000', false],
  ['http://localhost.example.test:3000', false],
  ['https://cdn.app.example.test', false],
  ['http://app.example.test', false],
  ['https://other.test/https://app.example.test/', false],
  ['about:blank', false],
])("%s is the app's: %s", (address, isOwn) => {
  expect(new Origins([webServer.url, 'https://app.example.test/shop']).has(address)).toBe(isOwn)
})
