import { readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { isRunning, LAST_SHARD, ONE_MOMENT, project } from '../project.ts'

const NODE = `const { describe, it } = require('node:test'); const assert = require('node:assert'); const fs = require('node:fs')\n`
const CJS = `const assert = require('node:assert'); const fs = require('node:fs')\n`
const IN_MID_MARCH = 'new Date().getDate() === 13'
const names = (entries) => entries.map((entry) => entry.name)

describe('a test that ran at the present and is missing later', () => {
  const EXITS = `it('first', () => {}); it('quits', () => { if (${IN_MID_MARCH}) process.exit(0) }); it('last', () => {})`

  test.for([
    ['mocha a.test.js', CJS, /^Exited with code 0 with no result for 2 tests, among them quits in a.test.js$/],
    ['node a.test.js', NODE, /^Gave no result and was not skipped/],
    ['jest -i', CJS, /^Exited with code 0 with no result for 3 tests/],
  ] as const)('is a finding under %s', async ([line, header, error]) => {
    const user = project({ 'a.test.js': header + EXITS })
    const { code, report, stderr } = await user.huntJson([...ONE_MOMENT, '--', ...line.split(' ')])
    expect([code, report.findings.at(-1)?.error]).toEqual([1, expect.stringMatching(error)])
    expect(stderr).toMatch(/^\[2\/2\] .*: no result for \d tests$/m)
  })

  test('is not hidden by a test that was failing already', async () => {
    const user = project({ 'a.test.js': `${CJS}it('broken', () => assert.fail()); ${EXITS}` })
    const { report } = await user.huntJson([...ONE_MOMENT, '--', 'mocha', 'a.test.js'])
    expect([names(report.findings), names(report.alreadyFailing)]).toEqual([['(the command as a whole)'], ['broken']])
  })

  test('leaves the hunt incomplete if every later run ends early', async () => {
    const source = `it('first', () => { Date.now(); if (fs.existsSync('ran')) process.exit(0); fs.writeFileSync('ran', '') })`
    const { code, stdout } = await project({ 'a.test.js': CJS + source }).hunt([
      ...ONE_MOMENT,
      '--',
      'mocha',
      'a.test.js',
    ])
    expect(stdout).toMatch(/Not checked in every run, since some gave no result: first\.\nIncomplete /)
    expect(code).toBe(2)
  })

  test.for([
    ['mocha a.test.js', CJS, `it('one', function () { if (${IN_MID_MARCH}) this.skip() })`],
    ['node a.test.js', NODE, `it('one', (t) => { if (${IN_MID_MARCH}) t.skip() })`],
    ['jest -i', CJS, `(${IN_MID_MARCH} ? it.skip : it)('one', () => {})`],
    ['vitest run --globals', '', `it('one', (t) => { if (${IN_MID_MARCH}) t.skip() })`],
  ])('is only remarked on if it was skipped, under %s', async ([line, header, source]) => {
    const suite = `;(${IN_MID_MARCH} ? describe.skip : describe)('suite', () => { it('two', () => {}) }); it('three', () => {})`
    const user = project({ 'a.test.js': `${header};${source}${suite}` })
    const { code, report } = await user.huntJson([...ONE_MOMENT, '--', ...line.split(' ')])
    expect([code, report.notes]).toEqual([
      0,
      ['Not checked in every run, since some skipped it: one and 1 other test.'],
    ])
  })

  test('stops the hunt if its results could not be kept', async () => {
    const empties = `if (${IN_MID_MARCH}) fs.rmSync(process.env.STILLTIME_HUNT_RECORDS, { recursive: true })`
    const user = project({ 'a.test.js': `${NODE}it('tidies', () => { ${empties} })` })
    const { code, stderr } = await user.hunt([...ONE_MOMENT, '--', 'node', 'a.test.js'])
    expect([code, stderr]).toEqual([2, expect.stringMatching(/cannot write there .*TMPDIR/)])
  })
})

describe('races', () => {
  test('a test that allows a millisecond is not blamed, however long its code takes and however often it reads', async () => {
    const user = project({
      'a.test.js': `${NODE}const work = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3)
        const isRaced = process.env.STILLTIME_TIMELINE.includes('"race"')
        const now = isRaced ? Date.now : ((ms) => () => (Date.now(), ms))(Date.now())
        it('two reads', () => { const end = now() + 2000; work(); assert.ok(end - now() >= 1999) })
        it('four reads', () => { const end = now() + 2000; now(); now(); assert.ok(end - now() >= 1999) })`,
    })
    const { report } = await user.huntJson([...LAST_SHARD, '--', 'node', 'a.test.js'])
    expect(report).toMatchObject({ status: 'clean', flaky: [] })
  })

  test('the race clock steps by exactly a millisecond, and a wait still takes its time', async () => {
    const script = `const work = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 25)
      const reads = [Date.now(), (work(), Date.now()), (work(), Date.now()), (work(), Date.now())]
      setTimeout(() => console.log(reads.map((ms) => ms - Date.UTC(2030, 0)).join(), Date.now() - reads[3] >= 29), 30)`
    const { stdout } = await project({ 'a.js': script }).stilltime([
      'run',
      '--at',
      '2030-01-01',
      '--race',
      '1',
      'node',
      'a.js',
    ])
    expect(stdout).toBe('-1,0,1,2 true\n')
  })

  test('a week, month, quarter or year, and midnight in a named zone, are found in two added runs', async () => {
    const keys = {
      'sunday week': 'Math.floor(date / 864e5) - date.getDay()',
      'monday week': 'Math.floor(date / 864e5) - ((date.getDay() + 6) % 7)',
      month: 'date.getMonth()',
      quarter: 'Math.floor(date.getMonth() / 3)',
      year: 'date.getFullYear()',
      tokyo: `date.toLocaleDateString('en', { timeZone: ['Asia', 'Tokyo'].join('/') })`,
    }
    const tests = Object.entries(keys).map(
      ([name, key]) =>
        `it('${name}', () => { const key = (date) => ${key}\nassert.equal(key(new Date()), key(new Date())) })`,
    )
    const user = project({ 'a.test.js': NODE + tests.join('\n') })
    const { report, stderr } = await user.huntJson([...LAST_SHARD, '--', 'node', 'a.test.js'])
    expect(report.findings.map(({ name, pattern, at }) => [name, pattern.replace(/ between.*/, ''), at])).toEqual([
      ['tokyo', 'when midnight passes in Asia/Tokyo', '2027-03-03T15:00:00Z'],
      ['sunday week', 'when the week turns', '2027-03-07T00:00:00Z'],
      ['monday week', 'when the week turns', '2027-03-08T00:00:00Z'],
      ['quarter', 'when the quarter turns', '2027-04-01T00:00:00Z'],
      ['month', 'when the month turns', '2027-05-01T00:00:00Z'],
      ['year', 'when the year turns', '2028-01-01T00:00:00Z'],
    ])
    expect(stderr.match(/^\[race /gm)?.length).toBeLessThanOrEqual(4)
    const { stdout } = await user.start(['sh', '-c', report.findings[0].reproduce])
    expect(stdout.match(/^not ok.*/gm)).toEqual(['not ok 6 - tokyo'])
  })
})

test('--zones none keeps to the zone that a project sets, and tries its clock changes', async () => {
  const user = project({
    'a.test.js': `${NODE}it('is in New York', () => assert.ok(new Date(0).getTimezoneOffset() === 300))
      it('adds a day', () => { const now = new Date(); assert.equal(new Date(+now + 864e5).getHours(), now.getHours()) })`,
  })
  const command = ['--', 'sh', '-c', 'TZ=America/New_York node a.test.js']
  const { report, stderr } = await user.huntJson([
    '--zones',
    'None',
    '--until',
    '2027-03-16',
    '--shard',
    '1/3',
    ...command,
  ])
  expect(report.findings).toMatchObject([{ name: 'adds a day', zone: 'America/New_York' }])
  expect(stderr.match(/^\[.*/gm)?.filter((line) => !line.includes('America/New_York'))).toHaveLength(1)
  expect((await user.hunt([...ONE_MOMENT, ...command])).stdout).toMatch(/ran in America\/New_York.*add --zones none/)
})

test('--locales runs only the files that use the default locale, and reports what fails there', async () => {
  const user = project({
    'price.test.js': `${NODE}it('formats', () => assert.equal((1234.5).toLocaleString(), '1,234.5'))
      it('names its locale', () => assert.equal((1234.5).toLocaleString('en-US'), '1,234.5'))`,
    'sort.test.js': `${NODE}it('sorts', () => assert.ok('ä'.localeCompare('z') < 0))`,
    'named.test.js': `${NODE}it('is plain', () => { (1).toLocaleString('fr'); fs.appendFileSync('runs', '.') })`,
  })
  const { code, report } = await user.huntJson([
    ...LAST_SHARD,
    '--locales',
    'de_DE.UTF-8, SV-se,en-GB',
    '--',
    'node',
    '--test',
  ])
  expect(report.findings).toMatchObject([
    { name: 'formats', kind: 'locale', locale: 'de-DE', summary: 'Fails in the locales de-DE and sv-SE' },
    { name: 'sorts', kind: 'locale', locale: 'sv-SE', reproduce: 'stilltime run --locale sv-SE -- node --test' },
  ])
  expect([code, user.read('runs')]).toEqual([1, '.'])
  expect((await user.start(['sh', '-c', report.findings[1].reproduce])).stdout).toMatch(/not ok \d+ - sorts/)
})

test('a hunt that is killed takes its suite and its folders with it', async () => {
  const hangs = `const child = require('child_process').spawn('sleep', ['600'])
    require('fs').writeFileSync('pids', JSON.stringify([process.pid, child.pid]))`
  const user = project({ 'a.js': hangs })
  const running = user.hunt(['--', 'node', 'a.js'])
  const pids = () => JSON.parse(user.read('pids'))
  await expect.poll(pids, { timeout: 60_000 }).toHaveLength(2)
  running.child.kill('SIGKILL')
  await expect.poll(() => [...pids().filter(isRunning), ...readdirSync(user.temp)], { timeout: 30_000 }).toEqual([])
})

test('a command for the log of GitHub Actions stays text, in a name, an error or an argument', async () => {
  const user = project({ 'a.test.js': `${NODE}it('a ##[error]b', () => assert.ok(!(${IN_MID_MARCH}), '##[group]c'))` })
  const call = [...ONE_MOMENT, '--', 'node', 'a.test.js', '##[warning]d']
  const [text, json] = [await user.hunt(call, { GITHUB_ACTIONS: 'true' }), await user.huntJson(call)]
  expect(text.stdout + text.stderr + json.stdout + json.stderr).not.toContain('##[')
  const [{ name, reproduce }] = json.report.findings
  expect(name).toBe('a ##[error]b')
  expect((await user.start(['sh', '-c', `printf '%s\\n' ${reproduce}`])).stdout).toMatch(/\n##\[warning\]d\n$/)
})
