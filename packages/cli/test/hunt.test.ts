import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { BIN, isRunning, ONE_MOMENT, posixTest, project } from './project.ts'

const nodeTests = (body: string) => ({
  'a.test.mjs': `import test from 'node:test'; import assert from 'node:assert'; test('fine', () => {})\n${body}`,
})
const LATER = 'Date.now() > Date.parse("2027-03-10") && Date.now() < Date.parse("2027-03-25")'
const hunted = (stderr: string) => [...stderr.matchAll(/^\[\d+\/\d+\] (.*): passed$/gm)].map((match) => match[1])

test('a clean suite takes the announced number of runs, which shards share out', async () => {
  const user = project({ 'ok.cjs': '' })
  const whole = await user.hunt(['--jobs', '2', '--', 'node', 'ok.cjs'])
  const announced = Number(/^Hunting in (\d+) runs of node ok.cjs/.exec(whole.stderr)?.[1])
  expect(announced).toBeLessThanOrEqual(25)
  expect(hunted(whole.stderr)).toHaveLength(announced)
  expect(whole.stdout).toMatch(/^Judged by exit code alone.*\nNothing found \(\d+ runs, up to 2037-03-03\)/)
  expect(whole.code).toBe(0)
  expect(readdirSync(user.temp)).toEqual([])

  const reasons = (stderr: string) => hunted(stderr).map((line) => line.replace(/\d\d:\d\d/, ''))
  const shards = await Promise.all(['1/2', '2/2'].map((shard) => user.hunt(['--shard', shard, 'node', 'ok.cjs'])))
  expect(shards.flatMap(({ stderr }) => reasons(stderr).slice(1)).sort()).toEqual(reasons(whole.stderr).slice(1).sort())
})

test('--zones and --until choose the moments', async () => {
  const args = ['--zones', 'europe/berlin', '--until', '2027-03-29', '--', 'node', '-e', '']
  const moments = hunted((await project().hunt(args)).stderr)
  expect(moments).toContain('Sun 2027-03-28 03:00 Europe/Berlin, just after clocks go forward')
  expect(moments.filter((line) => !/ 2027-03-\d\d .* (UTC|Europe\/Berlin),/.test(line))).toEqual([])
})

test('any command is bisected by its exit code, to the day in the machine’s zone', async () => {
  const script = 'if (Date.now() >= Date.parse("2033-06-15T00:00Z")) throw new RangeError("too late")'
  const user = project({ 'check.cjs': script })
  const env = { STILLTIME_ZONE: 'America/New_York' }
  const { code, report } = await user.huntJson(['--jobs', '2', '--', 'node', 'check.cjs'], env)
  expect(code).toBe(1)
  expect(report).toMatchObject({
    judgedBy: 'exit-code',
    findings: [{ kind: 'expiry', firstFailingDay: '2033-06-14', error: 'Exited with code 1: RangeError: too late' }],
  })
})

test('a failure at the last moment alone is not taken for an expiry', async () => {
  const args = ['--until', '2027-03-06', '--', 'node', '-e', 'process.exit(new Date().getDay() === 6 ? 1 : 0)']
  expect((await project().huntJson(args)).report.findings).toMatchObject([{ kind: 'hazard' }])
})

posixTest('control characters reach neither the terminal nor the pasted line, which still passes them on', async () => {
  const user = project(
    nodeTests(`import fs from 'node:fs'
      fs.writeFileSync('args.json', JSON.stringify(process.argv.slice(2)))
      test('bell\\x07 \\x1b[2J\\x9b\\nnext\\u202e', () => assert.ok(!(${LATER}), 'bad\\x08\\x08'))`),
  )
  const args = ["it's", '$(touch x) `y` !z', '', '-\x1b[31m%s\\n\n\té', '~', 'a=b']
  const call = [...ONE_MOMENT, '--', 'node', 'a.test.mjs', ...args]
  const [text, json] = [await user.hunt(call), await user.huntJson(call)]
  for (const output of [text.stdout, text.stderr, json.stdout]) {
    expect(output.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u)
  }
  expect(text.stdout).toContain('bell\\u0007 \\u001b[2J\\u009b\\nnext\\u202e  a.test.mjs')
  expect(text.stdout).not.toContain('fine')
  expect(json.report.findings[0].name).toBe('bell\x07 \x1b[2J\x9b\nnext\u202e')

  await user.start(['node', 'a.test.mjs'])
  expect((await user.paste(json.report.findings[0].reproduce)).code).toBe(1)
  expect(JSON.parse(readFileSync(join(user.cwd, 'args.json'), 'utf8'))).toEqual(args)
})

test('started through npx, it gives a line that starts with npx too', async () => {
  const user = project({ 'package.json': '{ "name": "shop", "bin": { "stilltime": "own.mjs" } }' })
  writeFileSync(join(user.cwd, 'own.mjs'), `#!/usr/bin/env node\nimport ${JSON.stringify(BIN)}`, { mode: 0o755 })
  const failsLater = ['node', '-e', `process.exit(Date.now() < ${Date.now() + 12 * 3_600_000} ? 0 : 1)`]
  const { stdout } = await user.start(['npx', '--offline', 'stilltime', 'hunt', ...ONE_MOMENT, '--', ...failsLater])
  expect(stdout).toMatch(/^ +npx stilltime run --at /m)
})

test('NO_COLOR wins over forced colour', async () => {
  const hunt = (env) => project().hunt([...ONE_MOMENT, 'node', '-e', ''], { FORCE_COLOR: '1', ...env })
  expect((await hunt({ NO_COLOR: '' })).stdout).toContain('\x1b[32m')
  expect((await hunt({ NO_COLOR: '1' })).stdout).not.toContain('\x1b')
})

test('tests are told apart when they share a name, and recognised when their name holds the date', async () => {
  const user = project(
    nodeTests(`test('same', () => assert.fail()); test('same', () => assert.ok(!(${LATER})))
      test('broken on ' + new Date().toDateString(), () => assert.fail())`),
  )
  const { report } = await user.huntJson([...ONE_MOMENT, '--', 'node', '--test'])
  expect(report.findings.map((entry) => entry.name)).toEqual(['same (#2)'])
  expect(report.alreadyFailing.map((entry) => entry.name)).toEqual(['broken on Wed Mar 03 2027', 'same'])
})

test('a test that fails only in the first run is flaky, which is no finding', async () => {
  const user = project(
    nodeTests(`import fs from 'node:fs'
      test('cold', () => { const isWarm = fs.existsSync('warm'); fs.writeFileSync('warm', ''); assert.ok(isWarm) })`),
  )
  const { code, report } = await user.huntJson([...ONE_MOMENT, '--', 'node', '--test'])
  expect(report).toMatchObject({ flaky: [{ name: 'cold' }], alreadyFailing: [], findings: [] })
  expect(code).toBe(0)
})

test('a suite that breaks for good after its first run is not blamed on time', async () => {
  const script = 'require("fs").mkdirSync("once")'
  const { report } = await project().huntJson([...ONE_MOMENT, '--', 'node', '-e', script])
  expect(report).toMatchObject({ findings: [], flaky: [{ name: '(the command as a whole)' }] })
})

test('a command that fails only the first time is flaky too', async () => {
  const script = "process.exitCode = fs.mkdirSync('once', { recursive: true }) ? 1 : 0"
  const { code, report } = await project().huntJson([...ONE_MOMENT, '--', 'node', '-e', script])
  expect([code, report.flaky.length]).toEqual([0, 1])
})

test('a runner that a test starts keeps its own output and is not reported', async () => {
  const user = project({
    ...nodeTests(`import { spawnSync } from 'node:child_process'
      test('lints', () => assert.match(String(spawnSync('mocha', ['inner.cjs']).stdout), /1 failing/))`),
    'inner.cjs': 'it("inner", () => { throw new Error() })',
  })
  const { report } = await user.huntJson([...ONE_MOMENT, '--', 'node', '--test'])
  expect(report).toMatchObject({ status: 'clean', runners: ['node:test'], tests: 2, alreadyFailing: [] })
})

posixTest.for([
  [['true'], /never reached a Node process/],
  [['npm', 'run', 'shell'], /never reached a Node process/],
  [['env', '-i', process.execPath, '-e', ''], /never reached a Node process/],
  [['sh', '-c', 'if mkdir cache; then node --test; else node -e 0; fi'], /never reached a Node process/],
  [['npm', 'run', 'missing'], /already failing at the present.*Missing script/s],
  [['--timeout', '1s', 'sleep', '60'], /Did not finish in 1s at the present/],
])('%j cannot be judged, and is not called clean', async ([args, message]) => {
  const user = project({ ...nodeTests(''), 'package.json': JSON.stringify({ scripts: { shell: 'echo passed' } }) })
  const { code, stderr, report } = await user.huntJson(args)
  expect(stderr).toMatch(message)
  expect([code, report.status]).toEqual([2, 'error'])
})

const HANGS_LATER = `if (${LATER}) {
  const child = require('child_process').spawn('sleep', ['600'], { stdio: 'ignore' })
  process.on('SIGTERM', () => {})
  require('fs').writeFileSync('pids', JSON.stringify([process.pid, child.pid]))
}`

posixTest('Ctrl-C ends every process, even one that ignores it, and prints what is known', async () => {
  const user = project(
    nodeTests(`import { createRequire } from 'node:module'; const require = createRequire(import.meta.url)
      test('broken', () => assert.fail()); ${HANGS_LATER}; if (${LATER}) setInterval(() => {}, 1000)`),
  )
  const running = user.hunt(['--', 'node', '--test'])
  const pids = () => JSON.parse(readFileSync(join(user.cwd, 'pids'), 'utf8'))
  await expect.poll(pids, { timeout: 60_000 }).toHaveLength(2)
  running.child.kill('SIGINT')
  const { code, stdout } = await running
  expect(code).toBe(130)
  expect(stdout).toMatch(/Already failing.*broken.*Interrupted after 1 run /s)
  await expect.poll(() => pids().filter(isRunning), { timeout: 10_000 }).toEqual([])
  expect(readdirSync(user.temp)).toEqual([])
})
