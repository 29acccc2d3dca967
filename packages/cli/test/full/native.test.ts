import { execFileSync, execSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { createInterface } from 'node:readline'
import { freeze, real, travel, withTime } from '@stilltime/core'
import { describe, expect, onTestFinished, test } from 'vitest'
import { ONE_MOMENT, project } from '../project.ts'

const NODE_NOW = 'node -p "String(Date.now())"'
const PYTHON = ['-uc', 'import sys, time\nfor _ in sys.stdin: print(round(time.time() * 1000))']
const SQLITE_NOW = "select strftime('%Y-%m-%d %H:%M:%f', 'now');"
const FILES = 'echo "$FAKETIME_TIMESTAMP_FILE $FAKETIME_SHARED"'
// As Java's Thread.sleep waits: on a condition variable that is set to the monotonic clock.
const TIMED_WAIT = `import ctypes, time
c = ctypes.CDLL(None)
attr, cond, mutex = (ctypes.create_string_buffer(64) for _ in range(3))
c.pthread_condattr_init(attr); c.pthread_condattr_setclock(attr, time.CLOCK_MONOTONIC); c.pthread_cond_init(cond, attr)
c.pthread_mutex_lock(mutex)
start = time.monotonic_ns()
c.pthread_cond_timedwait(cond, mutex, (ctypes.c_long * 2)(*divmod(start + 300_000_000, 10**9)))
print(time.monotonic_ns() - start > 290_000_000)`
const output = (line: string, options = {}) => execSync(line, { encoding: 'utf8', ...options }).trim()

function filesIn(printed: string) {
  const [path, semaphore, memory] = printed.trim().split(' ')
  return [dirname(path), `/dev/shm/sem.${semaphore.slice(1)}`, `/dev/shm${memory}`]
}

describe("children: 'native'", () => {
  function share(start, when: string, options = {}) {
    const time = start(when, { children: 'native', ...options })
    onTestFinished(() => time.restore())
    return time
  }

  /** Starts a program that answers each line with one. */
  function asker(program: string, args: string[], question = '') {
    const child = spawn(program, args)
    onTestFinished(() => void child.kill())
    const lines = createInterface({ input: child.stdout })
    return async () => {
      child.stdin.write(`${question}\n`)
      return (await once(lines, 'line'))[0]
    }
  }

  test('running programs follow each move of a frozen clock, to the millisecond, and then real time', async () => {
    const time = share(freeze, '2020-02-10T09:00:00.123Z')
    const [python, sqlite] = [asker('python3', PYTHON), asker('sqlite3', [], SQLITE_NOW)]
    for (const move of [() => {}, () => time.advance('2 months'), () => time.set('1999-12-31T23:59:59.999Z')]) {
      await move()
      expect([await python(), output('date +%s%3N'), output(NODE_NOW)]).toEqual(Array(3).fill(`${Date.now()}`))
      expect(await sqlite()).toBe(new Date().toISOString().replace('T', ' ').slice(0, -1))
    }
    time.restore()
    const [beforeMs, readMs, afterMs] = [Date.now(), Number(await python()), Date.now()]
    expect(readMs).toBeGreaterThanOrEqual(beforeMs)
    expect(readMs).toBeLessThanOrEqual(afterMs + 1)
  })

  test.for(['1961-04-12', '2099-01-01'])('a running clock from %s is shared, and Node is not shifted twice', (when) => {
    share(travel, when)
    const beforeMs = Date.now()
    const reads = output(
      `python3 -c 'import time; print(time.time() * 1000)'; ${NODE_NOW}; bash -c 'exec -a other ${NODE_NOW}'`,
    )
    const afterMs = Date.now()
    expect(reads.split('\n').map((read) => read >= beforeMs - 5 && read <= afterMs + 5)).toEqual([true, true, true])
  })

  test.for([
    ['America/New_York', '2020-11-01T01:30-05:00', '01:30 -0500'],
    ['+05:30', '2020-11-01T09:00', '09:00 +0530'],
  ])('programs start in the zone %s, as do those under Node, unless given their own', ([zone, when, printed]) => {
    share(freeze, when, { zone })
    const script = `console.log(new Date().toTimeString().slice(0, 5), String(require('child_process').execSync('date +%z')))`
    expect([output('date "+%H:%M %z"'), String(execFileSync('node', ['-e', script])).trim()]).toEqual([
      printed,
      printed,
    ])
    expect(output('date +%z', { env: { PATH: process.env.PATH, TZ: 'Asia/Tokyo' } })).toBe('+0900')
  })

  test('a reader sees only whole times while the clock is moved back and forth', async () => {
    const time = share(freeze, '2001-09-09T01:46:40Z')
    const script = 'import time\nprint(flush=True)\nprint(*sorted({time.time() for _ in range(20000)}))'
    const child = spawn('python3', ['-c', script])
    let printed = ''
    child.stdout.on('data', (text) => {
      printed += text
    })
    const closed = once(child, 'close')
    for (let turn = 0; child.exitCode === null; turn++) {
      time.set(turn % 2 ? 1e12 : 5000)
      await new Promise(setImmediate)
    }
    await closed
    expect(printed.trim()).toBe('5.0 1000000000.0')
  })

  test("concurrent clocks keep their own programs, and plain 'true' reaches none", async () => {
    const yearUnder = (when, children) =>
      withTime(when, () => real.sleep(10).then(() => output('date +%Y')), { children })
    const years = [yearUnder('2001-06', 'native'), yearUnder('2002-06', 'native'), yearUnder('2003-06', true)]
    expect(await Promise.all(years)).toEqual(['2001', '2002', output('date +%Y')])
  })

  test('no file is left when the clock ends, or when its process is killed', async () => {
    const time = share(freeze, '2020-01-01')
    const files = filesIn(output(FILES))
    expect(files.filter(existsSync)).toEqual(files)
    time.restore()
    expect(files.filter(existsSync)).toEqual([])

    const script = `require('@stilltime/core').freeze('2020-01-01', { children: 'native' })
      require('child_process').execSync('${FILES}', { stdio: 'inherit' }); process.kill(process.pid, 'SIGKILL')`
    const { stdout } = await project().start(['node', '-e', script])
    await expect.poll(() => filesIn(stdout).filter(existsSync), { timeout: 30_000 }).toEqual([])
  })

  test('a process that never ends its clock still exits', async () => {
    const script = `require('@stilltime/core').freeze('2020-06-01', { children: 'native' })
      require('child_process').execSync('date +%Y', { stdio: 'inherit' })`
    expect(await project().start(['node', '-e', script])).toMatchObject({ stdout: '2020\n', code: 0 })
  })

  test.for([
    [() => travel('2020-01-01', { speed: 60, children: 'native' }), /speed 60/],
    [() => freeze('1969-07-20', { children: 'native' }), /before 1970/],
  ])('what the library cannot do is refused: %s', ([start, message]) => {
    expect(start).toThrow(message)
  })
})

describe('--native', () => {
  const user = project({ 'check.sh': 'test "$(date +%d)" != 13' })
  const run = (flags: string[], line: string) => user.stilltime(['run', '--native', ...flags, '--', 'sh', '-c', line])

  test('puts every program and Node at one time, and leaves no file', async () => {
    const line = `date '+%F %R %z'; node -p 'new Date().toString()'; sqlite3 :memory: "${SQLITE_NOW}"; ${FILES}`
    const { stdout, stderr } = await run(['--at', '2031-01-31T09:00-03:30', '--frozen'], line)
    const [date, node, sqlite, files] = stdout.split('\n')
    expect([date, node.slice(4, 33), sqlite, stderr]).toEqual([
      '2031-01-31 09:00 -0330',
      'Jan 31 2031 09:00:00 GMT-0330',
      '2031-01-31 12:30:00.000',
      '',
    ])
    expect(filesIn(files).filter(existsSync)).toEqual([])
  })

  test.for([[['--frozen']], [[]]])('leaves sleeping real, with %j', async ([flags]) => {
    const script =
      'import time; start = time.monotonic(); time.sleep(0.2); print(time.gmtime().tm_year, time.monotonic() - start > 0.19)'
    expect(await run(['--at', '2031-01-31', ...flags], `python3 -c '${script}'`)).toMatchObject({
      stdout: '2031 True\n',
      stderr: '',
    })
  })

  test.for([[['--frozen']], [[]]])(
    'leaves a timed wait on the monotonic clock its length, with %j',
    async ([flags]) => {
      const { stdout } = await run(['--at', '2031-01-31', ...flags], `python3 -c '${TIMED_WAIT}'`)
      expect(stdout).toBe('True\n')
    },
  )

  test("keeps the user's own FAKETIME_FORCE_MONOTONIC_FIX", async () => {
    const args = ['run', '--native', '--frozen', '--', 'printenv', 'FAKETIME_FORCE_MONOTONIC_FIX']
    expect((await user.stilltime(args, { FAKETIME_FORCE_MONOTONIC_FIX: '1' })).stdout).toBe('1\n')
  })

  test('leaves file times real, whether they are touched or copied', async () => {
    const line = 'touch new; touch -d @1000000000 old; cp -p old copy; stat -c %Y new copy'
    const [touched, copied] = (await run(['--at', '2001-01-31'], line)).stdout.split('\n').map(Number)
    expect(Math.abs(touched * 1000 - Date.now())).toBeLessThan(600_000)
    expect(copied).toBe(1e9)
  })

  test.for([
    ['run --native --frozen', /^stilltime: --native: .* in \/dev\/shm, which takes no more\. Make room/],
    ['hunt', /^stilltime: .* in .*te mp, which takes no more\. .*TMPDIR/],
  ])('%s says what to do about a folder with no room, and leaves nothing', async ([words, message]) => {
    const { stderr, code } = await user.start(['sh', '-c', `ulimit -f 0; exec stilltime ${words} -- true`])
    expect([stderr, code, readdirSync(user.temp)]).toEqual([expect.stringMatching(message), 2, []])
  })

  test('leaves real what real.run starts', async () => {
    const script = `require("@stilltime/core").real.run(() => require("child_process").execSync("date +%Y", { stdio: "inherit" }))`
    expect((await run(['--at', '1999-06-01'], `node -e '${script}'`)).stdout.trim()).toBe(output('date +%Y'))
  })

  test('says so when the command is a static binary', async () => {
    const { stderr } = await user.stilltime(['run', '--native', '--frozen', '--', '/sbin/ldconfig', '--version'])
    expect(stderr).toMatch(/no process took the time.*static binary/)
  })

  test('lets a hunt judge a command with no Node in it', async () => {
    const { report } = await user.huntJson(['--native', ...ONE_MOMENT, '--', 'sh', 'check.sh'])
    expect(report.findings).toMatchObject([{ pattern: 'on the 13th of a month' }])
    expect((await user.start(['sh', '-c', report.findings[0].reproduce])).code).toBe(1)
  })
})
