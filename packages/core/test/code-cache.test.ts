import { execFile } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { describe, expect, test } from 'vitest'

const PACKAGE = 'node_modules/@stilltime/core'

/** Tells what V8 made of a cache, which files were loaded, and what the engine does. */
const PROGRAM = `
const vm = process.getBuiltinModule('vm')
let cache
const files = []
vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options)
    files.push(require('path').basename(options.filename))
    cache ??= { true: 'rejected', false: 'accepted', undefined: 'missing' }[this.cachedDataRejected]
  }
}
const report = ({ freeze }) => {
  if (process.env.MOCKS_READS) require('fs').readFileSync = () => 'not a script'
  const time = freeze('2020-01-01', JSON.parse(process.argv[1]))
  const today = time.today()
  time.restore()
  try {
    freeze('01/02/2020')
  } catch ({ message, stack }) {
    console.log(JSON.stringify({ cache, today, files, message, stack }))
  }
}`

const WAYS = { require: "report(require('@stilltime/core'))", import: "import('@stilltime/core').then(report)" }

const it = test.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads the pattern
  project: async ({}, use) => {
    const top = realpathSync(mkdtempSync(join(tmpdir(), 'stilltime-cache-')))
    const folder = join(top, 'my project')
    cpSync(join(import.meta.dirname, '../package.json'), join(folder, PACKAGE, 'package.json'))
    cpSync(join(import.meta.dirname, '../dist'), join(folder, PACKAGE, 'dist'), {
      recursive: true,
      filter: (file) => !file.endsWith('.map'),
    })
    await use(folder)
    rmSync(top, { recursive: true })
  },
})

async function run(cwd, { way = 'require', flags = [], env = {}, options = {}, after = '' } = {}) {
  const args = [...flags, '-e', `${PROGRAM}\n${WAYS[way]}\n${after}`, JSON.stringify(options)]
  const settings = { cwd, env: { ...process.env, NODE_DISABLE_COMPILE_CACHE: undefined, ...env } }
  const { stdout } = await promisify(execFile)(process.execPath, args, settings).catch((error) =>
    error.signal ? error : Promise.reject(error),
  )
  const result = JSON.parse(stdout)
  expect(result.today).toBe('2020-01-01')
  return result
}

const cacheFolder = (project) => join(project, 'node_modules/.cache/stilltime')
const cacheFile = (project) => join(cacheFolder(project), readdirSync(cacheFolder(project))[0])

describe('the compiled engine', { timeout: 60_000 }, () => {
  it.for(['require', 'import'])('is kept for the next process, loaded by %s', async (way, { project }) => {
    expect((await run(project, { way })).cache).toBe('missing')
    const { ino, mtimeMs } = statSync(cacheFile(project))
    expect((await run(project, { way })).cache).toBe('accepted')
    expect(statSync(cacheFile(project))).toMatchObject({ ino, mtimeMs })
  })

  it.skipIf(process.platform === 'win32')('is kept by a process that is killed', async ({ project }) => {
    await run(project, { after: "process.kill(process.pid, 'SIGKILL')" })
    expect((await run(project)).cache).toBe('accepted')
  })

  it('is one whole file after many processes have raced to write it', async ({ project }) => {
    await Promise.all(Array.from({ length: 4 }, () => run(project)))
    expect(readdirSync(cacheFolder(project))).toHaveLength(1)
    expect((await run(project)).cache).toBe('accepted')
  })

  it('gives way to an edit that keeps the length of the file', async ({ project }) => {
    expect((await run(project)).message).toContain('could be')
    const file = join(project, PACKAGE, 'dist/engine.cjs')
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll('could be', 'might be'))
    expect((await run(project)).message).toContain('might be')
  })

  it('names the new place in stacks once the project has moved', async ({ project }) => {
    await run(project)
    const moved = join(project, '../moved')
    renameSync(project, moved)
    await run(moved)
    const { cache, stack } = await run(moved)
    expect(cache).toBe('accepted')
    expect(stack).toContain(`at freeze (${join(moved, PACKAGE, 'dist/engine.cjs')}:`)
  })

  it('is made anew under other flags of V8', async ({ project }) => {
    await run(project)
    expect((await run(project, { flags: ['--no-opt'] })).cache).toBe('rejected')
    expect((await run(project, { flags: ['--no-opt'] })).cache).toBe('accepted')
  })

  it.for([0, 100, -100])('is made anew when its file is cut short at %i', async (end, { project }) => {
    await run(project)
    writeFileSync(cacheFile(project), readFileSync(cacheFile(project)).subarray(0, end))
    expect((await run(project)).cache).not.toBe('accepted')
    expect((await run(project)).cache).toBe('accepted')
  })

  it('is done without where it cannot be written', async ({ project }) => {
    writeFileSync(join(project, 'node_modules/.cache'), '')
    await run(project)
    expect((await run(project)).cache).toBe('missing')
  })

  it('leaves no draft where its name is taken', async ({ project }) => {
    await run(project)
    const file = cacheFile(project)
    rmSync(file)
    mkdirSync(file)
    await run(project)
    expect(readdirSync(cacheFolder(project))).toHaveLength(1)
  })

  it('is off under NODE_DISABLE_COMPILE_CACHE', async ({ project }) => {
    const env = { NODE_DISABLE_COMPILE_CACHE: '1' }
    await run(project, { env })
    expect(existsSync(cacheFolder(project))).toBe(false)
    await run(project)
    expect((await run(project, { env })).cache).toBe('missing')
  })
})

describe.for(['require', 'import'])('the parts that few need, by %s', { timeout: 60_000 }, (way) => {
  it('are left out', async ({ project }) => {
    expect((await run(project, { way })).files).toEqual(['engine.cjs'])
  })

  it('load when a clock needs them, also under a mock of readFileSync', async ({ project }) => {
    const env = { MOCKS_READS: '1' }
    const { files } = await run(project, { way, env, options: { children: true } })
    expect(files).toEqual(['engine.cjs', 'children.cjs'])
  })
})
