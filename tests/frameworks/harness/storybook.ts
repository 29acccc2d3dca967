import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join } from 'node:path'
import { promisify } from 'node:util'
import { installAll } from '../../matrix/harness/install.ts'
import { TOOLCHAINS, type Versions } from '../../matrix/harness/toolchains.ts'
import { addStilltime } from './install.ts'
import { createProject, environment } from './project.ts'
import { folderOf } from './stacks.ts'

function stack(version: string, vite: string): Versions {
  return {
    storybook: version,
    '@storybook/addon-docs': version,
    '@storybook/react-vite': version,
    '@types/react': '19.2.7',
    // Storybook 11 needs it.
    node: TOOLCHAINS.node?.['node-22'] as string,
    react: '19.3.1',
    'react-dom': '19.3.1',
    typescript: '5.9.3',
    vite,
  }
}

const STORYBOOKS: Readonly<Record<string, Versions>> = {
  'storybook-9': stack('9.1.22', '7.3.8'),
  'storybook-11': stack('11.0.5', '8.4.4'),
}

const TYPES: Readonly<Record<string, string>> = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' }

/** A Storybook on the loopback. */
export interface Served {
  readonly url: string
  stop(): void
}

/** Installs a version of Storybook if it is missing, and gives the folder of a new project that has `files` too. */
export async function storybookProject(name: string, files: Record<string, string>): Promise<string> {
  await installAll({ [name]: STORYBOOKS[name] as Versions }, folderOf)
  addStilltime(name)
  return createProject(name, 'storybook', { 'package.json': '{ "type": "module" }', ...files })
}

async function commandIn(folder: string): Promise<[node: string, script: string]> {
  const modules = join(folder, '../node_modules')
  const { bin } = JSON.parse(await readFile(join(modules, 'storybook/package.json'), 'utf8'))
  return [join(modules, 'node/bin/node'), join(modules, 'storybook', bin.storybook ?? bin)]
}

/** Builds a project, which bundles and minifies Storybook's code together with the stories', and serves the files. */
export async function serveBuilt(folder: string): Promise<Served> {
  const [node, script] = await commandIn(folder)
  await promisify(execFile)(node, [script, 'build', '--quiet', '-o', 'built'], { cwd: folder, env: environment() })
  const server = createServer(async (request, response) => {
    const path = join(folder, 'built', new URL(request.url ?? '', 'http://localhost').pathname)
    const body = await readFile(path).catch(() => undefined)
    response.writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(path)] ?? 'text/plain' }).end(body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, stop: () => server.close() }
}

/** Starts `storybook dev`, which picks a free port. */
export async function serveDev(folder: string): Promise<Served> {
  const [node, script] = await commandIn(folder)
  const args = [script, 'dev', '--ci', '--no-version-updates', '--host', '127.0.0.1']
  const child = spawn(node, args, { cwd: folder, env: environment(), detached: true })
  let output = ''
  const port = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk
        const found = /Local:\s+http:\/\/[^:]+:(\d+)\//.exec(output)
        if (found) resolve(found[1])
      })
    }
    child.on('exit', () => reject(new Error(output)))
  })
  return { url: `http://127.0.0.1:${port}`, stop: () => process.kill(-(child.pid as number), 'SIGKILL') }
}
