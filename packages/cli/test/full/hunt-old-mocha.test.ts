import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ONE_MOMENT, project } from '../project.ts'

test('hunt names the tests of Mocha 5, past a --bail in mocha.opts', async () => {
  const user = project({
    'test/mocha.opts': '--bail',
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
  ])
  const { report } = await user.huntJson([...ONE_MOMENT, '--', join(prefix, 'node_modules/.bin/mocha')])
  expect(report).toMatchObject({
    findings: [{ name: 'old > is dated' }],
    alreadyFailing: [{ name: 'old > is broken' }],
  })
})
