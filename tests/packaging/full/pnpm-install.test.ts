import { join } from 'node:path'
import { beforeAll } from 'vitest'
import { createConsumer, tarballOf } from '../harness/consumer.ts'
import { checkRuns } from '../harness/installed.ts'
import { entryPointsOf, REPOSITORY, ROOT } from '../harness/manifests.ts'
import { run } from '../harness/shell.ts'

let folder
const project = { folder: () => folder, prefix: 'stilltime/', entryPoints: entryPointsOf(ROOT) }

beforeAll(async () => {
  folder = createConsumer('pnpm', project.prefix)
  const pnpm = join(REPOSITORY, 'node_modules/pnpm/bin/pnpm.cjs')
  await run(folder, ['node', pnpm, 'add', '-D', '--prefer-offline', tarballOf(ROOT)])
})

checkRuns(project)
