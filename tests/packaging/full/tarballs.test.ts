import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { beforeAll, describe, expect, test } from 'vitest'
import { tarballOf } from '../harness/consumer.ts'
import { entryPointsOf, PACKAGES, ROOT } from '../harness/manifests.ts'
import { attempt, run } from '../harness/shell.ts'

describe.each([ROOT, ...PACKAGES])('the tarball of $manifest.name', (owner) => {
  const tarball = tarballOf(owner)
  const unpacked = tarball.replace(/\.tgz$/, '')
  const read = (file) => readFileSync(join(unpacked, file), 'utf8')
  let files

  beforeAll(async () => {
    mkdirSync(unpacked)
    await run(unpacked, ['tar', '-xzf', tarball, '--strip-components=1'])
    files = readdirSync(unpacked, { recursive: true })
  })

  test('passes publint', async () => {
    const { messages, pkg } = await publint({ pkgDir: unpacked, pack: false, level: 'warning' })
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([])
  })

  const entryPoints = entryPointsOf(owner)
  const groups = [
    { kind: 'for import and require', wanted: true, options: [] },
    // Vitest itself cannot be required.
    { kind: 'for import alone', wanted: false, options: ['--ignore-rules', 'cjs-resolves-to-esm'] },
  ]
  for (const { kind, wanted, options } of groups) {
    const subpaths = entryPoints.filter(({ target }) => 'require' in target === wanted).map(({ subpath }) => subpath)
    if (subpaths.length === 0) continue
    test(`passes arethetypeswrong, in its entry points ${kind}`, async () => {
      const command = [
        'node_modules/.bin/attw',
        tarball,
        '--no-definitely-typed',
        ...options,
        '--entrypoints',
        ...subpaths,
      ]
      const { code, output } = await attempt(join(import.meta.dirname, '..'), command)
      expect(code, output).toBe(0)
      expect(output).toContain('node16 (from ESM)')
    })
  }

  test('has a README and the licence', () => {
    expect(files).toEqual(expect.arrayContaining(['README.md', 'LICENSE']))
  })

  test('has a source map, with the sources in it, for all built code', () => {
    const built = files.filter((file) => /dist.*\.[cm]js$/.test(file) && read(file).includes('//#region src/'))
    expect(built).not.toEqual([])
    for (const file of built) {
      const [, name] = /sourceMappingURL=(.+)/.exec(read(file))
      const { sources, sourcesContent } = JSON.parse(read(join(dirname(file), name)))
      expect(sourcesContent.filter(Boolean), file).toHaveLength(sources.length)
    }
  })

  test('keeps its CommonJS in strict mode', () => {
    expect(files.filter((file) => file.endsWith('.cjs') && !read(file).trimStart().startsWith('"use strict"'))).toEqual(
      [],
    )
  })
})
