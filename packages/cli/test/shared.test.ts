import { fork } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, mkdirSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { freeze } from '@stilltime/core'
import { expect, onTestFinished, test } from 'vitest'
import { project } from './project.ts'
import { NIGHTLY, server, sharedProject } from './shared-app.ts'

test('a server keeps its own time, follows each test in date, zone, locale and timers, and goes back', async () => {
  const { serve, take, folder } = sharedProject({ 'app.cjs': server(NIGHTLY) })
  const app = await serve('app.cjs', ['--at', '2031-05-05 12:00'])
  expect((await app()).now).toMatch(/^2031-05-05T12:0/)
  expect(statSync(folder).mode & 0o777).toBe(0o700)

  for (const month of ['03', '01']) {
    const time = take(`2025-${month}-01 12:00`)
    expect(await app()).toMatchObject({ now: `2025-${month}-01T12:00:00.000Z`, hour: 12 })
    await time.advance('3 days')
    expect((await app()).log.slice(-3)).toEqual(['02', '03', '04'].map((day) => `2025-${month}-${day}T00:00:00.000Z`))
    time.setZone('Asia/Tokyo')
    time.setLocale('ar-EG')
    expect(await app()).toMatchObject({ now: `2025-${month}-04T12:00:00.000Z`, hour: 21, half: '٠٫٥' })
    time.restore()
  }

  const after = await app()
  expect([after.now.slice(0, 15), after.log.length]).toEqual(['2031-05-05T12:0', 6])
  app.running.child.kill()
  await app.running
})

test('timers fire in one order across the test and the processes of two commands', async () => {
  const ticks = (name: string, minutes: number) =>
    server(
      `setInterval(() => require('node:fs').appendFileSync('order', '${name}' + new Date().getMinutes() + ' '), ${minutes} * 60000)`,
    )
  const { serve, take, read, cwd } = sharedProject({ 'a.cjs': ticks('a', 3), 'b.cjs': ticks('b', 5) })
  await Promise.all([serve('a.cjs'), serve('b.cjs')])
  const time = take('2025-01-01 12:00', { timers: 'manual' })
  const { appendFileSync } = await import('node:fs')
  setInterval(() => appendFileSync(join(cwd, 'order'), `t${new Date().getMinutes()} `), 4 * 60_000)
  await time.advance('11 minutes')
  expect(read('order')).toBe('a3 t4 b5 a6 t8 a9 b10 ')
})

test('the timers of a child follow with children: { timers: true }, and leave no file behind', async () => {
  const { cwd, temp } = project({
    'child.cjs': `const log = [], now = () => new Date().toISOString()
      ${NIGHTLY}
      process.on('message', () => process.send(log)).on('disconnect', () => process.exit()).send('ready')`,
  })
  const { TMPDIR } = process.env
  process.env.TMPDIR = temp
  const time = freeze('2025-01-01 12:00', { children: { timers: true }, awaitIo: true, ioWait: '20m' })
  if (TMPDIR === undefined) delete process.env.TMPDIR
  else process.env.TMPDIR = TMPDIR
  onTestFinished(() => time.restore())
  const child = fork(join(cwd, 'child.cjs'), { execArgv: [] })
  onTestFinished(() => child.disconnect())
  await once(child, 'message')

  await time.advance('2 days')
  child.send('log')
  expect((await once(child, 'message'))[0]).toEqual(['2025-01-02T00:00:00.000Z', '2025-01-03T00:00:00.000Z'])
  expect(readdirSync(temp)).toHaveLength(1)
  time.restore()
  expect(readdirSync(temp)).toEqual([])
})

test('a folder that cannot share a clock is refused, and no clock starts', () => {
  const { cwd } = project()
  mkdirSync(join(cwd, 'open'))
  chmodSync(join(cwd, 'open'), 0o777)
  const attempt = (options: object) => () => freeze('2001-01-01', options)
  expect(attempt({ shared: join(cwd, 'typo') })).toThrow(/does not exist.*stilltime run --shared/)
  expect(attempt({ shared: join(cwd, 'package.json'), children: true })).toThrow(/is a file/)
  expect(attempt({ shared: join(cwd, 'open') })).toThrow(/every user can write to/)
  expect(attempt({ shared: true })).toThrow(/`shared` cannot be true. Name the folder/)
  expect(attempt({ children: { timer: true } })).toThrow(/For timers, use \{ timers: true/)
  expect(attempt({ children: { timers: 'yes' } })).toThrow(/`children.timers` cannot be 'yes'/)
  expect(new Date().getFullYear()).not.toBe(2001)
  expect(readdirSync(join(cwd, 'open'))).toEqual([])
})
