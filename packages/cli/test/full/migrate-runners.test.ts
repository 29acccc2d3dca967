// `init` and `migrate` as a user runs them, with the real runners and tools before and after.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { before } from '../editing.ts'
import { CASES } from '../migrate-cases.ts'
import { project } from '../project.ts'

const COMMANDS = {
  vitest: 'vitest run --maxWorkers 1 --no-isolate',
  jest: 'jest -i',
  mocha: 'mocha *.test.*',
  'node-test': 'node --test',
}
type Runner = keyof typeof COMMANDS

function suite(runner: Runner, files: Record<string, string>) {
  const manifest = JSON.stringify({ scripts: { test: COMMANDS[runner] } })
  const { start, stilltime, read } = project({ 'package.json': manifest, ...files })
  async function passes(run: ReturnType<typeof start>) {
    const { code, stdout, stderr } = await run
    expect(code, stdout + stderr).toBe(0)
    return stdout
  }
  return {
    run: (...args: string[]) => passes(stilltime(args)),
    test: () => passes(start(['sh', '-c', JSON.parse(read('package.json')).scripts.test], { TZ: 'Asia/Tokyo' })),
    read,
  }
}

describe.each(Object.keys(COMMANDS) as Runner[])('%s', (runner) => {
  test('passes before and after', async () => {
    const user = suite(
      runner,
      Object.fromEntries(Object.entries(CASES[runner]).map(([name, text]) => [name, before(text)])),
    )
    await user.test()
    await user.run('init')
    expect(await user.run('migrate')).toMatch(/\d files moved over\.\n$/)
    await user.test()
  })

  test('is on the date of `init --at`, in the zone of the machine', async () => {
    const imports = { vitest: "import { it } from 'vitest'", 'node-test': "const { it } = require('node:test')" }
    const user = suite(runner, {
      'a.test.js': `${imports[runner as 'vitest'] ?? ''}
        const loaded = new Date().toString()
        it('is there', () => {
          for (const date of [loaded, new Date().toString()]) if (!/Jan 31 2040 00:0.* GMT.0900/.test(date)) throw new Error(date)
        })`,
    })
    await user.run('init', '--at', '2040-01-31')
    await user.test()
  })
})

describe('random programs give the same trace after they are moved', () => {
  const delay = fc.integer({ min: 1, max: 60 })
  const timers = [
    delay.map((ms) => `ids.push(setTimeout(() => note('timeout ${ms}'), ${ms}))`),
    fc.tuple(delay, delay).map(([ms, more]) => `setTimeout(() => setTimeout(() => note('nested'), ${more}), ${ms})`),
    delay.map((ms) => `setTimeout(() => Promise.resolve().then(() => note('promise')), ${ms})`),
    fc.constant('clearTimeout(ids.pop())'),
  ]
  const sinonSteps = [
    ...timers,
    fc.constant("setTimeout(() => setTimeout(() => note('zero')), 0)"),
    delay.map(
      (ms) => `{ let n = 0; const id = setInterval(() => { note('tick'); if (++n > 2) clearInterval(id) }, ${ms}) }`,
    ),
    ...['clock.tick', 'await clock.tickAsync', 'clock.setSystemTime'].map((call) =>
      delay.map((ms) => `${call}(${ms})`),
    ),
    ...['next', 'runAll', 'runToLast'].flatMap((name) =>
      [`clock.${name}()`, `await clock.${name}Async()`].map(fc.constant),
    ),
    fc.constant('note([clock.now, clock.countTimers()])'),
  ]
  // Node's own mock moves the date to the end of a tick before it fires a timer, so only the order can be compared.
  const nodeSteps = [timers[0], timers[2], timers[3], delay.map((ms) => `clock.tick(${ms})`)]

  test.each([
    [
      'mocha',
      "import sinon from 'sinon'",
      'const clock = sinon.useFakeTimers()',
      'clock.restore()',
      sinonSteps,
      'Date.now()',
    ],
    ['node-test', "import { it } from 'node:test'", 'const clock = t.mock.timers; clock.enable()', '', nodeSteps, '0'],
  ] as const)('%s', async (runner, imports, start, stop, steps, date) => {
    const programs = fc.sample(fc.array(fc.oneof(...steps), { minLength: 4, maxLength: 12 }), { seed: 7, numRuns: 80 })
    const tests = programs.map(
      (lines, index) => `it('${index}', async (${runner === 'mocha' ? '' : 't'}) => {
        const ids = []
        const note = (what) => trace.push(['${index}', what, ${date}].join(' '))
        ${start};
        ${lines.map((line) => `${line}; note(Date.now());`).join('\n')}
        await null;
        ${stop}
      })`,
    )
    const user = suite(runner, {
      'a.test.mjs': `${imports}
        import { writeFileSync } from 'node:fs'
        const trace = []
        process.on('exit', () => writeFileSync('trace', trace.join('\\n')))
        ${tests.join('\n')}`,
    })
    await user.test()
    const expected = user.read('trace').split('\n')
    await user.run('init')
    expect(await user.run('migrate')).toContain('1 file moved over.')
    await user.test()
    expect(user.read('trace').split('\n')).toEqual(expected)
  })
})

test('the parser loads only for the commands that edit', async () => {
  const { stilltime } = project({
    'spy.cjs': "process.on('exit', () => console.error(Object.keys(require.cache).some((path) => /babel/.test(path))))",
  })
  const loads = async (name: string) => (await stilltime([name, '--help'], { NODE_OPTIONS: '-r ./spy.cjs' })).stderr
  expect([await loads('run'), await loads('hunt'), await loads('migrate')]).toEqual(['false\n', 'false\n', 'true\n'])
})
