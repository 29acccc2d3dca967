import { expect, test } from 'vitest'
import { project } from '../project.ts'
import { huntsSlow } from '../slow-suite.ts'

const CJS = `const assert = require('node:assert'); const cp = require('node:child_process'); const timers = require('node:timers/promises');`
const ESM = `import assert from 'node:assert'; import cp from 'node:child_process'; import timers from 'node:timers/promises';`

huntsSlow('node:test', 'mjs', `${ESM} import { it } from 'node:test'`, ['node', '--test'])
huntsSlow('Mocha', 'js', CJS, ['mocha', '--timeout', '9000'])
huntsSlow('Jest', 'js', CJS, ['jest', '-i'])
huntsSlow('Vitest', 'ts', `${ESM} import { it } from 'vitest'`, ['vitest', 'run', '--pool=threads'])

test.for([
  ['jest -i --env=jsdom', 'jest'],
  ['vitest run --globals --environment=jsdom', 'vi'],
])(
  "run --slow paces a window, and leaves the runner's time-outs and fake timers alone, under %s",
  async ([line, tool]) => {
    const user = project({
      'a.test.js': `const sleep = (ms) => new Promise((resolve) => window.setTimeout(resolve, ms))
      it('sleeps past its time-out', async () => { const [date, now] = [Date.now(), performance.now()]
        await sleep(20000); expect(Math.min(Date.now() - date, performance.now() - now)).toBeGreaterThan(19990) }, 10000)
      it('fakes', () => { ${tool}.useFakeTimers({ now: 0 }); const fired = ${tool}.fn(); setTimeout(fired, 100)
        ${tool}.advanceTimersByTime(99); expect([Date.now(), fired.mock.calls]).toEqual([99, []]); ${tool}.useRealTimers() })`,
    })
    const { code, stdout, stderr } = await user.stilltime(['run', '--slow', '100', '--', ...line.split(' ')])
    expect([code, stdout + stderr]).toEqual([0, expect.stringContaining('2 passed')])
  },
)
