import { describe, expect, test } from 'vitest'
import { project, STILLTIME } from '../harness/project.ts'

/** Stays up, as a server does, for ten minutes at most. */
const SERVER = `require('fs').appendFileSync('servers.txt', process.pid + '\\n'); setTimeout(() => {}, 600_000)`
/** Prints those of the servers that are still up when they have had half a minute to end. */
const SURVIVORS = `
  const pids = require('fs').readFileSync('servers.txt', 'utf8').trim().split('\\n').map(Number)
  const isUp = (pid) => { try { return process.kill(pid, 0) } catch { return false } }
  const check = (tries) => pids.some(isUp) && tries > 0 ? setTimeout(check, 100, tries - 1) : console.log(pids.filter(isUp))
  check(300)`

describe('run', () => {
  const user = project({
    'print.cjs': `console.log(new Date().toLocaleString(), Error.stackTraceLimit)`,
    'overwrite.cmd': '@set NODE_OPTIONS=--stack-trace-limit=7\r\n@node print.cjs\r\n',
    'package.json': JSON.stringify({
      scripts: {
        plain: 'set NODE_OPTIONS=--stack-trace-limit=7 && node print.cjs',
      },
    }),
    'shell.cjs': `require('child_process').execSync(process.argv[2], { stdio: 'inherit' })`,
  })
  const flags = ['--at', '2031-01-31 12:00', '--zone', 'Asia/Tokyo', '--locale', 'de_DE', '--frozen']
  const frozen = (command, variables) => user.node([STILLTIME, 'run', ...flags, '--', ...command], variables)
  const REACHED = { code: 0, stdout: '31.1.2031, 12:00:00 7\n', stderr: '' }

  test('reaches a package script that sets NODE_OPTIONS', async () => {
    const npm = ['node', 'C:\\Program Files\\nodejs\\node_modules\\npm\\bin\\npm-cli.js']
    expect(await frozen([...npm, '--silent', 'run', 'plain'])).toEqual(REACHED)
  })

  test.for([
    'set "NODE_OPTIONS=--stack-trace-limit=7" && node print.cjs',
    'set A=1&& SET node_options=--stack-trace-limit=7&& node print.cjs',
    'set NODE_OPTIONS=%NODE_OPTIONS% --stack-trace-limit=7 && node print.cjs',
    'set NODE_OPTIONS=&& node --stack-trace-limit=7 print.cjs',
  ])('reaches %s', async (line) => {
    expect(await frozen(['node', 'shell.cjs', line])).toEqual(REACHED)
  })

  test('reaches such a line that is given to cmd itself', async () => {
    expect(await frozen(['cmd', '/c', 'set NODE_OPTIONS=--stack-trace-limit=7 && node print.cjs'])).toEqual(REACHED)
  })

  test('leaves such words alone where they are only text', async () => {
    const { stdout } = await frozen(['node', 'shell.cjs', `node -p "'a && set NODE_OPTIONS=b'"`])
    expect(stdout).toBe('a && set NODE_OPTIONS=b\n')
  })

  test('says so when a batch file has dropped the preload', async () => {
    const { stderr } = await frozen(['overwrite.cmd'])
    expect(stderr).toMatch(/^stilltime: no process took the time.*%NODE_OPTIONS%/)
  })

  test('keeps NODE_OPTIONS that were set in small letters', async () => {
    expect(await frozen(['node', 'print.cjs'], { node_options: '--stack-trace-limit=7' })).toEqual(REACHED)
  })
})

test.for(['run --frozen', 'hunt'])('a killed `%s` ends the process behind a .cmd file', async (words) => {
  const user = project({
    'server.cjs': SERVER,
    'server.cmd': '@node server.cjs\r\n',
    'kill.cjs': `
      const child = require('child_process').spawn('node', process.argv.slice(2), { stdio: 'ignore' })
      const kill = () => require('fs').statSync('servers.txt', { throwIfNoEntry: false })?.size ? child.kill() : setTimeout(kill, 50)
      kill()
      child.on('exit', () => { ${SURVIVORS} })`,
  })
  expect((await user.node(['kill.cjs', STILLTIME, ...words.split(' '), '--', 'server.cmd'])).stdout).toBe('[]\n')
})

test('a hunt finds a test that expires, gives a line that shows it, and leaves no process', async () => {
  const user = project({
    'server.cjs': SERVER,
    'survivors.cjs': SURVIVORS,
    'test/cards/card.test.cjs': `
      const { spawn } = require('node:child_process')
      const { readFileSync } = require('node:fs')
      const { test } = require('node:test')
      test('the card is valid', () => {
        if (new Date() >= new Date('2027-03-05')) throw new Error('expired')
      })
      test('a server is left up', async () => {
        const before = readFileSync('servers.txt', 'utf8')
        spawn('node', ['server.cjs'], { detached: true, stdio: 'ignore' }).unref()
        while (readFileSync('servers.txt', 'utf8') === before) await new Promise((done) => setTimeout(done, 20))
      })`,
    'servers.txt': '',
    'test/other.test.cjs': `require('node:test')('needs no date', () => {})`,
    'shell.cjs': `process.exitCode = require('child_process').spawnSync(process.argv[2], { shell: true, stdio: 'inherit' }).status`,
    'stilltime.cmd': `@node "${STILLTIME}" %*\r\n`,
  })
  const hunt = [
    STILLTIME,
    'hunt',
    '--json',
    '--shard',
    '1/99',
    '--',
    'node',
    '--test',
    '--test-name-pattern=card|server is|date',
  ]
  const preload = ['--require', '@stilltime/core/register']
  const { code, stdout, stderr } = await user.node([...preload, ...hunt], { STILLTIME_AT: '2027-03-03T10:00' })
  expect(stdout, stderr).not.toBe('')
  const { findings, tests } = JSON.parse(stdout)
  expect({ code, tests }).toEqual({ code: 1, tests: 3 })
  expect(findings).toMatchObject([{ name: 'the card is valid', file: 'test/cards/card.test.cjs', line: 6 }])
  expect((await user.node(['survivors.cjs'])).stdout).toBe('[]\n')

  const pasted = await user.node(['shell.cjs', findings[0].reproduce])
  expect(pasted).toMatchObject({ code: 1, stdout: expect.stringContaining('expired') })
})
