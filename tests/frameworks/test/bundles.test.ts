import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { chromium } from '@playwright/test'
import { beforeAll, describe, expect, test } from 'vitest'
import { chromiumLaunch } from '../../matrix/harness/browsers.ts'
import { folderOf } from '../harness/stacks.ts'

const esbuild = createRequire(`${folderOf('compilers')}/`)('esbuild')

const LOADS = { import: "import { freeze } from 'stilltime'", require: "const { freeze } = require('stilltime')" }

function bundle(way, options, more = '') {
  const contents = `${LOADS[way]}
    const time = freeze('2020-01-01')
    setTimeout(() => console.log(new Date().toISOString()), 5000)
    time.advanceSync('1m')
    ${more}
    time.restore()`
  const stdin = { contents, resolveDir: folderOf('compilers') }
  const { outputFiles, warnings } = esbuild.buildSync({ stdin, bundle: true, write: false, ...options })
  expect(warnings).toEqual([])
  return outputFiles[0].text
}

test.for([
  ['import', 'esm', {}],
  ['import', 'cjs', {}],
  ['require', 'esm', {}],
  ['require', 'cjs', {}],
  ['require', 'cjs', { __filename: '"/ROOT/node_modules/stilltime/bundle/core/dist/load.cjs"' }],
])('the engine by %s, in a bundle for Node as %s with %j, needs no other file', ([way, format, define]) => {
  const input = bundle(way, { platform: 'node', format, define })
  const args = [`--input-type=${format === 'esm' ? 'module' : 'commonjs'}`]
  expect(execFileSync(process.execPath, args, { input, encoding: 'utf8' })).toBe('2020-01-01T00:00:05.000Z\n')
})

describe('the engine in a bundle for browsers', { timeout: 30_000 }, () => {
  let browser

  beforeAll(async () => {
    browser = await chromium.launch(chromiumLaunch())
    return () => browser.close()
  }, 60_000)

  async function linesOf(script) {
    const page = await browser.newPage()
    const lines = []
    page.on('console', (message) => lines.push(message.text()))
    await page.evaluate(script)
    await page.close()
    return lines
  }

  test.for(['import', 'require'])('by %s has the shims of pages', async (way) => {
    const stamp = 'console.log(new Date(new File([], "name").lastModified).toISOString())'
    const lines = await linesOf(bundle(way, { platform: 'browser' }, stamp))
    expect(lines).toEqual(['2020-01-01T00:00:05.000Z', '2020-01-01T00:01:00.000Z'])
  })

  test('advances where `performance.now` was stubbed before it loaded', async () => {
    const lines = await linesOf(`performance.now = () => 0;\n${bundle('import', { platform: 'browser' })}`)
    expect(lines).toEqual(['2020-01-01T00:00:05.000Z'])
  })
})
