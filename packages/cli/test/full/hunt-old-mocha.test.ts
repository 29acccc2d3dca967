import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ONE_MOMENT, project } from '../project.ts'

test('hunt names the tests of Mocha 5, past a --bail in mocha.opts and under the threshold of an old nyc', async () => {
  const user = project({
    'test/mocha.opts': '--bail',
    'package.json': JSON.stringify({ nyc: { 'check-coverage': true, lines: 100 } }),
    'sum.js': 'exports.sum = (a, b) => {\nreturn a + b }',
    'test/0.js': `const { sum } = require('../sum.js'); it('sums', () => { sum(1, 2) })`,
    'test/a.js': `const assert = require('assert')
      describe('old', () => { it('is broken', () => assert.fail()); it('is dated', () => assert.notEqual(new Date().getDate(), 13)) })`,
  })
  const prefix = join(user.root, 'old')
  execFileSync('npm', [
    'install',
    '--prefix',
    prefix,
    '--ignore-scripts',
    '--no-audit',
    '--prefer-offline',
    'mocha@5.2.0',
    'nyc@11.9.0',
  ])
  const { report } = await user.huntJson([
    ...ONE_MOMENT,
    '--',
    ...['nyc', 'mocha'].map((name) => join(prefix, 'node_modules/.bin', name)),
  ])
  expect(report).toMatchObject({
    findings: [{ name: 'old > is dated' }],
    flaky: [],
    filesLeftOut: 1,
    alreadyFailing: [{ name: 'old > is broken' }],
  })
})
