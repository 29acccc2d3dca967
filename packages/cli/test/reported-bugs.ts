import { beforeAll, describe, expect, test } from 'vitest'
import { project } from './project.ts'

/** Each reads the clock on two lines, of which the first holds its name. */
const RACES = {
  'stamps with the present': `const made = { at: Date.now() }
    assert.equal(made.at, Date.now())`,
  'issues a token for a minute': `log('issuing'); const expires = seconds() + 60
    assert.equal(expires, seconds() + 60); log('issued')`,
  'stamps after logging': `log('a'); log('b'); const stamp = new Date().toISOString()
    assert.equal(stamp, new Date().toISOString())`,
  'names the file by the minute': `const name = new Date().toISOString().slice(0, 16)
    assert.equal(name, new Date().toISOString().slice(0, 16))`,
  'greets by the hour': `const hour = new Date().getHours()
    assert.equal(hour, new Date().getHours())`,
  'files under today': `for (let index = 0; index < 500; index++) log(index); const day = new Date().toDateString()
    assert.equal(day, new Date().toDateString())`,
  'is loaded today': `void 0
    assert.equal(new Date().toDateString(), LOADED_ON)`,
}

const raceFile = (races: Partial<typeof RACES>) => `
const LOADED_ON = new Date().toDateString()
const log = (text) => [Date.now(), text]
const seconds = () => Math.floor(Date.now() / 1000)
describe('races', () => {
${Object.entries(races)
  .map(([name, body]) => `it('${name}', () => { ${body} })`)
  .join('\n')}
})`

/** Sound tests that read the clock in every way that a clock which steps, stands or goes back could upset. */
const SOUND_FILE = `
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const token = { notBefore: Date.now(), expires: Date.now() + 3600000 }
let last = 0
const nextId = () => { const now = Date.now(); assert.ok(now >= last, 'the clock went back'); last = now }
let issuedAt
describe('sound', () => {
  it('lies between two reads', () => { const [a, b, c] = [Date.now(), Date.now(), Date.now()]; assert.ok(a <= b && b <= c) })
  it('waits', async () => { const start = Date.now(); await sleep(30); assert.ok(Date.now() - start >= 25) })
  it('waits after other reads', async () => { Date.now(); const start = Date.now(); await sleep(30); assert.ok(Date.now() - start >= 25); Date.now() })
  it('spins', () => { const end = Date.now() + 5; while (Date.now() < end); })
  it('reads in a loop', () => { const start = Date.now(); for (let index = 0; index < 2000; index++) Date.now(); assert.ok(Date.now() - start < 1900) })
  it('has a live token', () => assert.ok(token.notBefore <= Date.now() && Date.now() < token.expires))
  it('makes ids', () => { nextId(); nextId() })
  it('makes more ids', () => { nextId(); nextId() })
  it('issues', () => { Date.now(); issuedAt = Math.floor(Date.now() / 1000) })
  it('verifies', () => { assert.ok(issuedAt <= Math.floor(Date.now() / 1000)); Date.now() })
  it('reads once', () => { const now = new Date(); assert.equal(now.getTime(), new Date(now).getTime()) })
})`

const OTHER_FILES = {
  zone: `it('parses a date', () => assert.deepEqual({ id: 7, day: new Date('2020-03-01').getDate() }, { id: 7, day: 1 }))`,
  night: `it('is due today', () => { const now = new Date(); assert.equal(new Date(+now + 3600000).getUTCDate(), now.getUTCDate()) })`,
  plain: `it('adds', () => { console.log('logged'); fs.appendFileSync('plain-runs', '.') })`,
}

/**
 * What a hunt must make, under every runner, of races, sound tests, and files that have no use for the date.
 * @param isBrief Leaves out what takes many runs and is the same for every runner.
 */
export function huntsReportedBugs(
  runner: string,
  extension: string,
  header: string,
  command: string[],
  isBrief = false,
) {
  const races = Object.fromEntries(Object.entries(RACES).filter(([name]) => !isBrief || /token|loaded/.test(name)))
  const { night, ...others } = OTHER_FILES
  const sources = { races: raceFile(races), sound: SOUND_FILE, ...others, ...(!isBrief && { night }) }
  const pathOf = (name: string) => `test/${name}.test.${extension}`
  const user = project(
    Object.fromEntries(Object.entries(sources).map(([name, text]) => [pathOf(name), `${header};${text}`])),
  )
  const lineOf = (text: string) => sources.races.split('\n').findIndex((line) => line.includes(text)) + 1
  const site = (line: number) => `${pathOf('races')}:${line}`

  describe(`under ${runner}`, () => {
    let result: Awaited<ReturnType<typeof user.huntJson>>
    const finding = (name: string) => result.report.findings.find((entry) => entry.name.endsWith(name))
    beforeAll(async () => {
      result = await user.huntJson(['--until', '2027-03-07', '--zones', '-05:00', '--jobs', '2', '--', ...command])
    })

    test('finds each bug, and blames no sound test', () => {
      expect(result.report.findings.map((entry) => entry.name).sort(), result.stderr).toEqual(
        [
          ...Object.keys(races).map((name) => `races > ${name}`),
          'parses a date',
          ...(isBrief ? [] : ['is due today']),
        ].sort(),
      )
      expect(result.report.unconfirmed).toEqual([])
    })

    test.skipIf(isBrief).for([
      ['stamps with the present', 'a millisecond passes'],
      ['stamps after logging', 'a millisecond passes'],
      ['names the file by the minute', 'a minute turns'],
      ['greets by the hour', 'the hour turns'],
      ['files under today', 'midnight passes'],
    ])('says that "%s" fails when %s, and between which two lines', ([name, reason]) => {
      expect(finding(name)).toMatchObject({ kind: 'race', reason, reads: [site(lineOf(name)), site(lineOf(name) + 1)] })
    })

    test('tells two reads through one helper apart, and finds a read made while loading', () => {
      const [helper, line] = [site(lineOf('const seconds')), lineOf('issues a token')]
      expect(finding('issues a token for a minute')).toMatchObject({
        reason: 'a second turns',
        reads: [`${helper} from ${site(line)}`, `${helper} from ${site(line + 1)}`],
      })
      expect(finding('is loaded today').reads).toEqual([site(lineOf('const LOADED_ON')), site(lineOf('is loaded') + 1)])
    })

    test.for(['issues a token for a minute', 'is loaded today'])('gives a line that fails "%s"', async (name) => {
      const { stdout, stderr } = await user.paste(finding(name).reproduce)
      expect(stdout + stderr).toMatch(new RegExp(`(?:not ok \\d+ -|\\d\\)|●.*›|FAIL.*>) ${name}`))
    })

    test('blames the zone alone, with no date, and shows the values', () => {
      const { summary, reproduce, error, line } = finding('parses a date')
      expect(summary).toBe('Fails in a zone behind UTC, whatever the date: the zone alone is the cause')
      expect(reproduce).not.toContain('--at')
      expect(error).toMatch(/Expected "?day"?: 1, Received "?day"?: 29$/)
      expect(line).toBe(1)
    })

    test.skipIf(isBrief)('gives tonight for a test that fails every night', () => {
      expect(finding('is due today').at).toBe('2027-03-03T23:00:00Z')
      expect(finding('is due today').summary).toMatch(/^Fails every day from 23:00 to midnight/)
    })

    test('sorts findings by when they next fail', () => {
      const times = result.report.findings.map((entry) => Date.parse(entry.at))
      expect(times).toEqual(times.toSorted((one, other) => one - other))
    })

    test('leaves out of later runs the file that never uses the date, and says so', () => {
      expect(result.report).toMatchObject({
        testFiles: isBrief ? 4 : 5,
        filesLeftOut: 1,
        notes: [expect.stringMatching(/^1 of \d test files/)],
      })
      // Mocha's files share modules, so one later run is of them all. The two lines pasted above ran it too.
      expect(user.read('plain-runs').length).toBeLessThanOrEqual(4)
    })
  })
}
