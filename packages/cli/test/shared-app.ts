import { once } from 'node:events'
import { join } from 'node:path'
import { freeze, type TimeOptions } from '@stilltime/core'
import { onTestFinished } from 'vitest'
import { BIN, project } from './project.ts'

/** A server whose `/` answers with its date and its `log`, and whose other paths call the `routes` that `code` adds. */
export function server(code: string): string {
  return `const log = []
    const now = () => new Date().toISOString()
    const sleep = require('node:timers/promises').setTimeout
    const routes = { '/': () => ({ now: now(), hour: new Date().getHours(), half: 0.5.toLocaleString(), log, pid: process.pid }) }
    ${code}
    const server = require('node:http').createServer(async ({ url }, response) => {
      response.end(JSON.stringify((await routes[url]()) ?? null))
    })
    server.listen(0, '127.0.0.1', () => console.log(server.address().port))`
}

/** A job for each midnight, as a cron library sets it, that does real work before it reads the date. */
export const NIGHTLY = `;(function plan() {
  setTimeout(async () => {
    plan()
    await require('node:fs/promises').readFile(__filename)
    await require('node:util').promisify(require('node:crypto').pbkdf2)('a', 'b', 20000, 8, 'sha1')
    log.push(now())
  }, new Date().setHours(24, 0, 0, 0) - Date.now())
})()`

/** A project whose commands and tests share the clock in `.clock`. */
export function sharedProject(files: Record<string, string>) {
  const made = project(files)
  const folder = join(made.cwd, '.clock')

  /** Starts a command, and waits for its first line. */
  async function launch(args: string[]) {
    const running = made.start([process.execPath, ...args])
    onTestFinished(async () => {
      running.child.kill()
      await running
    })
    await Promise.race([once(running.child.stdout, 'data'), running.then(({ stderr }) => Promise.reject(stderr))])
    return { running }
  }

  async function serve(script: string, flags: string[] = []) {
    const { running } = await launch([BIN, 'run', '--shared', '.clock', ...flags, '--', 'node', script])
    const origin = `http://127.0.0.1:${running.output.stdout.trim()}`
    const get = async (path = '/') => (await fetch(origin + path)).json()
    return Object.assign(get, { running, origin })
  }

  function take(when: string, options: TimeOptions = {}, start = freeze) {
    const time = start(when, { shared: folder, awaitIo: true, ioWait: '20s', ...options })
    onTestFinished(() => time.restore())
    return time
  }

  return { ...made, folder, launch, serve, take }
}
