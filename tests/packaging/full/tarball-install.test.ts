import { beforeAll } from 'vitest'
import { createConsumer, tarballOf } from '../harness/consumer.ts'
import { checkRuns, checkTypes } from '../harness/installed.ts'
import { entryPointsOf, PACKAGES } from '../harness/manifests.ts'
import { run } from '../harness/shell.ts'

let folder
const project = { folder: () => folder, prefix: '@stilltime/', entryPoints: PACKAGES.flatMap(entryPointsOf) }

beforeAll(async () => {
  folder = createConsumer('tarballs', project.prefix)
  await run(folder, ['npm', 'install', '-D', '--prefer-offline', '--no-audit', ...PACKAGES.map(tarballOf)])
})

checkRuns(project)
checkTypes(project)
