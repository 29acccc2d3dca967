import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import pg from 'pg'
import { onTestFinished } from 'vitest'

const DEBIAN_FOLDER = '/usr/lib/postgresql'

/** Debian keeps the server's programs off the PATH. */
function program(name: string): string {
  const versions = existsSync(DEBIAN_FOLDER) ? readdirSync(DEBIAN_FOLDER).map(Number) : []
  return versions.length > 0 ? join(DEBIAN_FOLDER, `${Math.max(...versions)}`, 'bin', name) : name
}

/** PostgreSQL refuses to run as root. */
function owner(): { uid: number; gid: number } | undefined {
  const idOf = (flag: string) => Number(execFileSync('id', [flag, 'postgres']))
  return process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined
}

/** Starts a server for the current test, with a socket in a folder of its own, and connects to it. */
export async function startPostgres(): Promise<pg.Client> {
  const folder = mkdtempSync('/tmp/orders-')
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  const user = owner()
  if (user) chownSync(folder, user.uid, user.gid)
  const options = { ...user, cwd: folder }
  execFileSync(program('initdb'), ['-D', folder, '-U', 'shop', '-A', 'trust', '--no-sync', '--no-locale'], options)

  const server = spawn(program('postgres'), ['-D', folder, '-k', folder, '-h', ''], options)
  const exited = once(server, 'exit')
  await new Promise<void>((resolve, reject) => {
    let log = ''
    server.stderr.on('data', (text) => {
      log += text
      if (log.includes('ready to accept connections')) resolve()
    })
    exited.then(() => reject(new Error(log)), reject)
  })
  const client = new pg.Client({ host: folder, user: 'shop', database: 'postgres' })
  onTestFinished(async () => {
    await client.end()
    server.kill('SIGQUIT')
    await exited
  })
  await client.connect()
  return client
}
