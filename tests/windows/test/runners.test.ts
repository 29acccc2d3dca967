import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { HOME, PROJECTS_AS_SHARE, PROJECTS_ON_WINDOWS } from '../harness/places.ts'
import { MODULES, project } from '../harness/project.ts'

// The same tests as the packed packages pass: a date, an advance, a timer's site and a child process.
const FILES = [
  'invoice.cjs',
  'jest/invoice.test.js',
  'mocha/invoice.test.mjs',
  'node-test/invoice.test.mjs',
  'vitest/invoice.test.mjs',
  'vitest/setup.config.mts',
]
const consumer = (name) => readFileSync(join(HOME, '../packaging/consumer', name), 'utf8')

const user = project({
  ...Object.fromEntries(FILES.map((name) => [name, consumer(name)])),
  'src/site.mjs': `
    import { execFileSync } from 'node:child_process'
    import { freeze } from '@stilltime/core'
    const time = freeze('2020-01-31', { timers: 'manual', locale: 'de-DE', zone: 'Asia/Tokyo', children: true })
    setTimeout(() => {}, 1000)
    console.log(time.pending()[0].site, String(execFileSync('node', ['-p', 'new Date().toLocaleString()'], { cwd: 'C:/' })))`,
  // Wine cannot start a process on a share.
  'start-in.cjs': `process.chdir(process.argv[2]); import(require('url').pathToFileURL('src/site.mjs'))`,
})

test.for([
  ['Vitest', [`${MODULES}\\vitest\\vitest.mjs`, 'run', '--dir', 'vitest', '-c', 'vitest/setup.config.mts'], /3 passed/],
  [
    'Jest',
    [`${MODULES}\\jest\\bin\\jest.js`, '--rootDir', 'jest', '--setupFilesAfterEnv', '@stilltime/jest/setup'],
    /3 passed, 3 total/,
  ],
  ['Mocha', [`${MODULES}\\mocha\\bin\\mocha.js`, '-t', '60s', '-r', '@stilltime/mocha/hooks', 'mocha'], /\b3 passing/],
  ['node:test', ['--test', '--test-reporter=tap', 'node-test/invoice.test.mjs'], /# pass 3\b/],
])('the tests pass under %s', async ([, args, passed]) => {
  const { code, stdout, stderr } = await user.node(args)
  expect(stdout + stderr).toMatch(passed)
  expect(code).toBe(0)
})

test.for([
  ['a drive with a small letter', PROJECTS_ON_WINDOWS.replace('C:', 'c:')],
  ['a share', PROJECTS_AS_SHARE],
])('from %s, a site is relative and a child follows the clock', async ([, root]) => {
  expect(await user.node(['start-in.cjs', `${root}\\${user.name}`])).toMatchObject({
    stdout: 'src/site.mjs:5 31.1.2020, 00:00:00\n\n',
    stderr: '',
  })
})
