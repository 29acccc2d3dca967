import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { inShell, LAST_SHARD, ONE_MOMENT, project } from './project.ts'

const HEADER = `const { test } = require('node:test'); const assert = require('node:assert'); const fs = require('node:fs')\n`
const IN_MID_MARCH = 'new Date().getDate() === 13'

test('a certificate that TLS is given is reported if it expires in range, and not if it is made afresh', async () => {
  const pem = (name: string) => readFileSync(join(import.meta.dirname, `certificates/${name}.pem`), 'utf8')
  const user = project({
    ...Object.fromEntries(['soon', 'unused', 'lasting', 'expired'].map((name) => [`keys/${name}.pem`, pem(name)])),
    'tls.test.js': `${HEADER} const { createSecureContext, rootCertificates } = require('node:tls')
      const { X509Certificate, randomFillSync } = require('node:crypto')
      const read = (name) => fs.readFileSync('keys/' + name + '.pem')
      test('serves', () => void require('node:https').createServer({ cert: read('soon'), ca: [read('lasting'), read('expired')] }))
      test('trusts the public roots', () => void createSecureContext({ ca: rootCertificates }))
      test('takes a key', () => void new X509Certificate(read('unused')).publicKey)
      test('makes one', () => {
        const der = Buffer.from(new X509Certificate(read('unused')).raw)
        createSecureContext({ ca: new X509Certificate(randomFillSync(der, der.length - 8)).toString() })
      })`,
  })
  const { code, report } = await user.huntJson([...LAST_SHARD, '--', 'node', '--test'])
  expect(report.findings).toMatchObject([
    { name: 'certificate CN=soon', file: 'keys/soon.pem', kind: 'expiry', firstFailingDay: '2029-05-17' },
  ])
  expect(code).toBe(1)
  expect((await user.paste(report.findings[0].reproduce)).stdout).toBe('May 17 12:00:00 2029 GMT\n')
  expect((await user.huntJson([...LAST_SHARD, '--until', '2029-05-16', '--', 'node', '--test'])).code).toBe(0)
})

test('sixty tests with one expired token are one cause, in the report and for GitHub Actions', async () => {
  const user = project({
    'token.js': `exports.check = () => { if (Date.now() >= ${Date.UTC(2027, 2, 9)}) throw new Error('100% expired') }`,
    'a,b.test.js': `${HEADER}for (let index = 0; index < 60; index++) test('::call ' + index, () => require('./token.js').check())`,
  })
  const env = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: user.root }
  const { stdout } = await user.hunt([...ONE_MOMENT, '--', 'node', 'a,b.test.js'], env)
  const lines = stdout.trimEnd().split('\n')
  expect(lines.length).toBeLessThan(15)
  expect(stdout).toMatch(/and 57 more in a,b.test.js\n {4}Expires: fails from 2027-03-09 .*60 findings with 1 cause/s)
  expect(lines.filter((line) => line.trim().startsWith('::'))).toEqual([
    expect.stringMatching(
      /^::error file=my project\/a%2Cb.test.js,line=2,title=%3A%3Acall 0%2C and 59 other tests::Expires.*%0AError: 100%25 expired%0Astilltime run/,
    ),
  ])
})

test('expiry dates that are written nowhere are searched for in the same runs', async () => {
  const days = ['2028-07-11', '2030-02-23', '2031-10-05', '2033-04-19', '2035-12-01']
  const tests = days.map(
    (day, index) => `test('t${index}', () => assert.ok(Date.now() / 864e5 < ${Date.parse(day) / 864e5}))`,
  )
  const user = project({ 'a.test.js': HEADER + tests.join('\n') })
  const { report } = await user.huntJson(['--jobs', '2', '--', 'node', 'a.test.js'])
  expect(report.findings.map((entry) => entry.firstFailingDay)).toEqual(days)
  // One search takes about 12.
  expect(report.runs - report.plannedRuns).toBeLessThan(32)
})

describe('a run of some files', () => {
  const DATED = `${HEADER}test('dated', () => assert.ok(!(${IN_MID_MARCH})))`

  test('is given up where a test needs what another file does first', async () => {
    const user = project({
      'a.test.js': `${HEADER}test('seeds', () => fs.writeFileSync('seed', ''))`,
      'b.test.js': `${HEADER}test('uses the seed', () => { fs.rmSync('seed'); Date.now() })`,
    })
    const { report } = await user.huntJson([...ONE_MOMENT, '--', 'node', '--test', '--test-concurrency=1'])
    expect(report).toMatchObject({ status: 'clean', flaky: [], filesLeftOut: 0 })
    expect(report.notes).toEqual([
      'No test file was left out of a run, since uses the seed fails without the other files.',
    ])
  })

  test('is not made where the clock is read before the tests, by code that any of them may depend on', async () => {
    const user = project({
      'seed.js': `require('fs').writeFileSync('seed', String(${IN_MID_MARCH}))`,
      'a.test.js': `${HEADER}test('uses the seed', () => assert.equal(fs.readFileSync('seed', 'utf8'), 'false'))`,
      'b.test.js': `${HEADER}test('plain', () => {})`,
    })
    const { report } = await user.huntJson([...ONE_MOMENT, '--', ...inShell('node seed.js && node --test')])
    expect(report).toMatchObject({
      findings: [{ name: 'uses the seed' }],
      notes: [expect.stringContaining('seed.js:1'), expect.stringContaining('races were not looked for')],
    })
  })

  test('keeps a file whose child process reads the clock', async () => {
    const user = project({
      'a.test.js': `${HEADER}test('starts', () => void require('child_process').execFileSync('node', ['-e', 'process.exit(+(${IN_MID_MARCH}))']))`,
      'b.test.js': DATED,
      'c.test.js': `${HEADER}test('plain', () => {})`,
    })
    const { report } = await user.huntJson([...ONE_MOMENT, '--', 'node', '--test'])
    expect(report).toMatchObject({ findings: [{ name: 'starts' }, { name: 'dated' }], filesLeftOut: 1 })
  })
})

test('a race in a command with no tests is found too', async () => {
  const user = project({
    'check.js': `const first = new Date().getDate()\nrequire('assert').strictEqual(new Date().getDate(), first)`,
  })
  const { report } = await user.huntJson([...LAST_SHARD, '--', 'node', 'check.js'])
  expect(report.findings).toMatchObject([
    {
      kind: 'race',
      reason: 'midnight passes',
      reads: ['check.js:1', 'check.js:2'],
      error: expect.stringMatching(/4 !== 3$/),
    },
  ])
})

test('a runner that refuses the flags of a hunt is judged by exit code, and is named as the cause', async () => {
  const user = project({
    'old/mocha/package.json': '{ "version": "0.9.0" }',
    'old/mocha/bin/mocha': 'if (process.argv.length > 2) throw new Error("unknown option")',
  })
  const { code, stdout } = await user.hunt([...ONE_MOMENT, '--', 'node', 'old/mocha/bin/mocha'])
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(/^Judged by exit code alone: Mocha 0.9.0 does not start with/),
  ])
})
