import { spawnSync } from 'node:child_process'
import { createServer } from 'node:http'
import { fileURLToPath } from 'node:url'
import { freeze, travel } from '@stilltime/core'
import { onTestFinished } from 'vitest'

export const T = '2020-01-01T00:00:00Z'
export const T_MS = 1_577_836_800_000

function endingWithTest(time) {
  onTestFinished(() => time.restore())
  return time
}

/** A clock frozen at T that ends with the test. Its timers are dropped, so that none fires in a later test. */
export const frozen = (options = {}) => endingWithTest(freeze(T, { pending: 'drop', ...options }))
export const running = (options = {}) => endingWithTest(travel(T, { pending: 'drop', ...options }))

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
export const sinceT = () => Date.now() - T_MS
export const withCode = (code) => ({ name: 'StilltimeError', code })

export function thrownBy(action) {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error('Nothing was thrown')
}

/** Serves `handler` on loopback until the test ends, and gives its URL. */
export async function serve(handler) {
  const server = createServer(handler)
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return `http://127.0.0.1:${server.address().port}/`
}

/** Runs an ES module in a new process, with `st` bound to the built package. */
export function runModule(source, flags = []) {
  const input = `import * as st from '@stilltime/core'\n${source}`
  return spawnSync(process.execPath, [...flags, '--input-type=module'], {
    input,
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    encoding: 'utf8',
    timeout: 100_000,
  })
}

/** The same, for a module that prints one JSON value. */
export function jsonFrom(source, flags = []) {
  const { stdout, stderr, status } = runModule(source, flags)
  if (status !== 0) throw new Error(`Exit ${status}: ${stderr}`)
  return JSON.parse(stdout)
}
