import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { REPOSITORY } from '../harness/manifests.ts'
import { run } from '../harness/shell.ts'

describe.each(['UTC', 'America/Los_Angeles', 'Asia/Kolkata'])('on a machine in %s', (TZ) => {
  test.each(['vitest', 'jest', 'mocha', 'injection', 'child-process', 'react-countdown'])(
    'examples/%s passes unchanged',
    async (name) => {
      const { output } = await run(join(REPOSITORY, 'examples', name), ['npm', 'test'], { TZ })
      expect(output).toMatch(/[1-9]\d* pass(ed|ing)/)
    },
  )
})
