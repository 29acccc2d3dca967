import { cpSync, mkdirSync, readdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { inShell, PACKAGE, posixTest, project, REGISTER } from './project.ts'

const PRINT = 'console.log(new Date().toISOString(), new Date().getHours())'
const withVariable = (setting) => `${process.platform === 'win32' ? `set ${setting}&&` : setting} node print.cjs`
const user = project({
  'print.cjs': PRINT,
  'preload.cjs': 'console.log("preloaded in", new Date().getFullYear())',
  'package.json': JSON.stringify({
    scripts: {
      test: 'node print.cjs',
      overwriting: withVariable('NODE_OPTIONS=--no-warnings'),
      shell: 'date',
      pinned: withVariable('TZ=Asia/Tokyo'),
    },
  }),
})
const frozen = (command: string[], env = {}) =>
  user.stilltime(['run', '--at', '2031-01-31 12:00', '--frozen', '--', ...command], env)
const NOON = '2031-01-31T12:00:00.000Z 12\n'

describe('the time', () => {
  test.for([
    [['--at', '2031-01-31'], '2031-01-31T00:00:00.000Z 0'],
    [['--at=2031-01-31 09:00', '--zone', 'asia/tokyo'], '2031-01-31T00:00:00.000Z 9'],
    [['--at', '2031-01-31T09:00+05:30'], '2031-01-31T03:30:00.000Z 9'],
    [['--at', '2031-07-01T09:00[Europe/Paris]'], '2031-07-01T07:00:00.000Z 9'],
    [['--at', '2031-01-31', '--zone', 'system'], '2031-01-31T08:00:00.000Z 0'],
  ])('is what was typed, on a machine in Los Angeles: %j', async ([flags, printed]) => {
    const env = { TZ: 'America/Los_Angeles', STILLTIME_AT: '1999-01-01' }
    const { stdout } = await user.stilltime(['run', ...flags, '--frozen', 'node', 'print.cjs'], env)
    expect(stdout).toBe(`${printed}\n`)
  })

  test('can be relative, also to that of an outer run', async () => {
    const inner = ['stilltime', 'run', '--at', '-1 day', '--frozen', '--', 'node', 'print.cjs']
    expect((await frozen(inner)).stdout).toBe('2031-01-30T12:00:00.000Z 12\n')
  })

  test.for([
    ['tomorrow', '2031-02-01T12:00:00.000Z 12'],
    ['Yesterday', '2031-01-30T12:00:00.000Z 12'],
    ['in 2 weeks', '2031-02-14T12:00:00.000Z 12'],
    ['3 days ago', '2031-01-28T12:00:00.000Z 12'],
    ['next monday', '2031-02-03T12:00:00.000Z 12'],
    ['tomorrow at 9pm', '2031-02-01T21:00:00.000Z 21'],
    ['@1900000000', '2030-03-17T17:46:40.000Z 17'],
  ])('can be typed as %j', async ([at, printed]) => {
    expect((await frozen(['stilltime', 'run', '--at', at, '--frozen', 'node', 'print.cjs'])).stdout).toBe(
      `${printed}\n`,
    )
  })

  test('with --race reaches --at only after so many reads, however long they take', async () => {
    const script = `const read = () => new Date().toISOString().slice(11)
      const first = read(); setTimeout(() => console.log(first, read(), read() < '01'), 50)`
    const { stdout } = await user.stilltime(['run', '--at', '2031-01-31', '--race', '2', 'node', '-e', script])
    expect(stdout).toBe('23:59:59.998Z 23:59:59.999Z true\n')
  })

  test.for([1, 3600])('runs on one timeline for all processes at speed %i', async (speed) => {
    const script = `const { real } = require('@stilltime/core')
      console.log(JSON.stringify([real.now(), Date.now(), real.now()]))`
    writeFileSync(join(user.cwd, 'read.cjs'), script)
    const command = inShell('node read.cjs && node read.cjs')
    const { stdout } = await user.stilltime(['run', '--at', '2031-01-31', '--speed', `${speed}`, '--', ...command])
    const [first, second] = stdout.split('\n', 2).map((line) => JSON.parse(line))
    expect(new Date(first[1]).getUTCFullYear()).toBe(2031)
    expect(second[1] - first[1]).toBeGreaterThanOrEqual((second[0] - first[2]) * speed)
    expect(second[1] - first[1]).toBeLessThanOrEqual((second[2] - first[0]) * speed)
  })

  test('reaches a package script, even one that overwrites NODE_OPTIONS', async () => {
    expect((await frozen(['npm', '--silent', 'test'])).stdout).toBe(NOON)
    expect((await frozen(['npm', '--silent', 'run', 'overwriting'])).stdout).toBe(NOON)
  })

  test('leaves a script the zone that it sets for itself', async () => {
    expect((await frozen(['npm', '--silent', 'run', 'pinned'])).stdout).toBe('2031-01-31T12:00:00.000Z 21\n')
  })

  test('is seen by the preloads already in NODE_OPTIONS', async () => {
    const { stdout } = await frozen(['node', 'print.cjs'], { NODE_OPTIONS: '--require ./preload.cjs' })
    expect(stdout).toContain(`preloaded in 2031\n${NOON}`)
  })

  posixTest('works when stilltime is installed under a path with spaces and quotes', async () => {
    const modules = join(user.root, `it's "here"`, 'node_modules')
    const core = dirname(dirname(REGISTER))
    for (const [from, name] of [
      [PACKAGE, 'cli'],
      [core, 'core'],
      [join(core, '../clock'), 'clock'],
    ]) {
      mkdirSync(join(modules, '@stilltime', name), { recursive: true })
      for (const part of ['package.json', 'dist']) {
        cpSync(join(from, part), join(modules, '@stilltime', name, part), { recursive: true })
      }
    }
    symlinkSync(realpathSync(join(PACKAGE, 'node_modules/cross-spawn')), join(modules, 'cross-spawn'))
    const cli = ['node', join(modules, '@stilltime/cli/dist/cli.mjs'), 'run', '--at', '2031-01-31 12:00', '--frozen']
    const { stdout } = await user.start([...cli, 'sh', '-c', 'node print.cjs; NODE_OPTIONS= node print.cjs'])
    expect(stdout).toBe(NOON + NOON)
  })
})

describe('the command', () => {
  test('gets its arguments as they are', async () => {
    const args = ['a b', '$HOME', '*', '"', "'", '', '--at', '--help', ';ls', '--']
    const { stdout } = await frozen(['node', '-p', 'JSON.stringify(process.argv.slice(1))', '--', ...args])
    expect(JSON.parse(stdout)).toEqual(args)
  })

  test('has the standard streams, and its exit code is passed on', async () => {
    const running = frozen([
      'node',
      '-e',
      'process.stdin.pipe(process.stdout); console.error("e"); process.exitCode = 7',
    ])
    running.child.stdin.end('hello')
    expect(await running).toMatchObject({ stdout: 'hello', stderr: 'e\n', code: 7 })
  })

  posixTest.for(['SIGINT', 'SIGTERM', 'SIGHUP'])('is sent %s', async (signal) => {
    const script = `process.on('${signal}', () => process.exit(9)); console.log('up'); setInterval(() => {}, 1000)`
    const running = frozen(['node', '-e', script])
    running.child.stdout.once('data', () => running.child.kill(signal))
    expect((await running).code).toBe(9)
  })

  posixTest(
    'is said to have run at the real time if no process took ours, unless a zone was all that was asked',
    async () => {
      const notice = expect.stringMatching(/^stilltime: no process took the time, so 'date' .* add --native/)
      expect(await frozen(['date'])).toMatchObject({ code: 0, stderr: notice })
      expect((await frozen(['npm', '--silent', 'run', 'shell'])).stderr).toContain('no process took the time')
      expect((await frozen(['sh', '-c', 'date; node print.cjs'])).stderr).toBe('')
      expect(await user.stilltime(['run', '--zone', 'Asia/Tokyo', 'date', '+%z'])).toMatchObject({
        stdout: '+0900\n',
        stderr: '',
      })
    },
  )

  posixTest('is said to have left Bun at the real time, even if Node took ours', async () => {
    writeFileSync(join(user.root, 'bin/bun'), '#!/bin/sh\necho "bun $1"', { mode: 0o755 })
    expect(await frozen(['sh', '-c', 'node print.cjs && bun test'])).toMatchObject({
      stdout: `${NOON}bun test\n`,
      stderr: expect.stringMatching(/^stilltime: Bun kept the real time/),
    })
  })

  posixTest.for(['run', 'hunt'])('is not started by %s --native without the library', async (name) => {
    const args = [name, '--native', ...(name === 'run' ? ['--frozen'] : []), 'node', 'print.cjs']
    expect(await user.stilltime(args, { STILLTIME_FAKETIME: '/nowhere/libfaketime.so' })).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/^stilltime: --native: .*Install the package faketime/),
    })
  })

  posixTest('ends stilltime by the signal that ended it, with no temporary file left', async () => {
    const result = await frozen(['sh', '-c', 'kill -TERM $$'])
    expect(result.signal).toBe('SIGTERM')
    expect(readdirSync(user.temp).filter((name) => name.startsWith('stilltime'))).toEqual([])
  })
})

test.for([
  [['run', '--at', '01/02/2030', '--', 'node'], /--at: '01\/02\/2030' could be/],
  [['run', '--at', '2030-01-01', '--zone', 'Europe/Pariss', '--', 'node'], /--zone: .*Did you mean 'Europe\/Paris'/],
  [['run', '--at', '2030-01-01', '--speed', '0', '--', 'node'], /--speed: '0' is not a number above 0/],
  [['run', '--speed', '2', '--frozen', '--', 'node'], /Drop --frozen or --speed/],
  [['run', '--at', '2030-01-01', '10:00', '--', 'node'], /'10:00' is not an option. Quote/],
  [['run', '--at', '--', 'node'], /--at needs a value/],
  [['run', '--frozn', '--', 'node'], /Did you mean --frozen/],
  [['run', '--freeze', '--', 'node'], /Did you mean --frozen/],
  [['run', '--tz', 'UTC', '--', 'node'], /Did you mean --zone\?/],
  [['hunt', '--timezone=UTC', '--', 'node'], /Did you mean --zones\?/],
  [['run', '--at', 'in two weeks', '--', 'node'], /--at: 'in two weeks'/],
  [['run', '--at', '2030-01-01', '--race', 'yes', '--', 'node'], /--race: 'yes' is not a count/],
  [['run', '--race', '1', '--', 'node'], /--race needs the moment/],
  [['run', '--at', '2030-01-01'], /no command to run/],
  [['run', '--', 'node'], /Say when with --at/],
  [['run', '--at', '2030-01-01', '--', 'npm test'], /'npm test' cannot start.*No shell/],
  [['run', '--at', '2030-01-01', '--', 'DEBUG=1', 'node'], /set the variable before/],
  ...(process.platform === 'win32'
    ? []
    : [[['run', '--at', '2030-01-01', '--', './print.cjs'], /not an executable file/]]),
  [['hunt', '--', 'no-such-program'], /'no-such-program' cannot start/],
  [['hunt', '--until', '2001-01-01', '--', 'node'], /--until: '2001-01-01' is not between now/],
  [['hunt', '--zones', 'UTC,Mars/Base', '--', 'node'], /--zones: 'Mars\/Base'/],
  [['hunt', '--jobs', '0', '--', 'node'], /--jobs: '0'/],
  [['hunt', '--shard', '3/2', '--', 'node'], /--shard: '3\/2'/],
  [['hunt', '--timeout', '30', '--', 'node'], /30 ms, too short/],
  [['hnut'], /no command 'hnut'/],
])('refuses %j', async ([args, message]) => {
  expect(await user.stilltime(args)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(message) })
})

test('prints its help and its version', async () => {
  expect(await user.stilltime(['hunt', '-h'])).toMatchObject({ code: 0, stdout: expect.stringContaining('--shard') })
  expect((await user.stilltime(['--version'])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/)
})
