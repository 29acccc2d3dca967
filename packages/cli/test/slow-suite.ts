import { beforeAll, describe, expect, test } from 'vitest'
import { project } from './project.ts'

/** Real work whose length does not depend on the machine, so that each test fails from a known factor. */
const HELPERS = `
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const child = (ms) => new Promise((resolve) => cp.execFile('sleep', [String(ms / 1000)], resolve))
const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms)
`

const HASTY = `${HELPERS}
it('sleeps for a child', async () => { let isDone = false; const work = child(250).then(() => { isDone = true })
  await sleep(1000); const wasDone = isDone; await work; assert.ok(wasDone, 'not done') })
it('measures', () => { const start = performance.now(); block(150)
  assert.ok(performance.now() - start < 600, 'too slow') })
it('races a limit', async () => { const work = child(250); let timer
  const first = await Promise.race([work, new Promise((resolve) => { timer = setTimeout(resolve, 450, 'late') })])
  clearTimeout(timer); await work; assert.notEqual(first, 'late') })
it('awaits a child', () => child(30))
`

/** Sound tests, of which most would fail if timers were merely shortened and clocks multiplied. */
export const SOUND = `${HELPERS}
it('keeps close timers in order', async () => { const order = []
  for (const ms of [40, 20, 30]) setTimeout(() => order.push(ms), ms)
  await sleep(45); assert.deepEqual([...order], [20, 30, 40]) })
it('sleeps no less than it is asked', async () => { const [date, now, hr] = [Date.now(), performance.now(), process.hrtime.bigint()]
  await timers.setTimeout(200)
  for (const ms of [Date.now() - date, performance.now() - now, Number(process.hrtime.bigint() - hr) / 1e6]) assert.ok(ms >= 190, String(ms)) })
it('runs an immediate before a later timer', async () => { let hasRun = false; setImmediate(() => { hasRun = true }); await sleep(4); assert.ok(hasRun) })
it('aborts in time', async () => { const signal = AbortSignal.timeout(50); await sleep(80); assert.ok(signal.aborted) })
it('agrees with its child', async () => { await sleep(5); const before = Date.now()
  const inChild = Number(cp.execFileSync(process.execPath, ['-p', 'String(Date.now())']))
  assert.ok(before <= inChild && inChild <= Date.now()) })
`

/** What a hunt with --slow must make of the same suite under every runner. */
export function huntsSlow(runner: string, extension: string, header: string, command: string[]) {
  const [hasty, sound] = ['hasty', 'sound'].map((name) => `test/${name}.test.${extension}`)
  const user = project({ [hasty]: header + HASTY, [sound]: header + SOUND })
  const site = (text: string) => `${hasty}:${HASTY.split('\n').findIndex((line) => line.includes(text)) + 1}`

  describe(`under ${runner}`, () => {
    let result: Awaited<ReturnType<typeof user.huntJson>>
    const finding = (name: string) => result.report.findings.find((entry) => entry.name === name)
    beforeAll(async () => {
      result = await user.huntJson(['--slow', '--', ...command])
    })

    test('finds the tests that need a fast machine, smallest factor first, and no other', () => {
      const { findings, unconfirmed, flaky, alreadyFailing } = result.report
      expect(findings.map(({ name }) => name).sort(), result.stdout).toEqual([
        'measures',
        'races a limit',
        'sleeps for a child',
      ])
      expect([unconfirmed, flaky, alreadyFailing, result.code]).toEqual([[], [], [], 1])
      // A busy machine can only lower a factor.
      expect(findings[0].factor).toBe(2)
      expect(finding('races a limit').factor).toBe(2)
      expect(findings.map(({ factor }) => factor)).toEqual(findings.map(({ factor }) => factor).sort())
    })

    test('names the timer or the reads, and the work', () => {
      const work = `the child process sleep (${site('const child')})`
      expect(finding('sleeps for a child')).toMatchObject({
        timer: `setTimeout of 1000 ms at ${site('const sleep')} from ${site('sleep(1000)')}`,
        work,
      })
      expect(finding('races a limit')).toMatchObject({ timer: `setTimeout of 450 ms at ${site('450')}`, work })
      expect(finding('measures')).toMatchObject({
        reads: [site('block(150)'), site('too slow')],
        work: 'a computation or a blocking call',
        advice: expect.stringContaining('how long it took'),
        reproduce: `stilltime run --slow 5 -- ${command.join(' ')}`,
      })
    })
  })
}
