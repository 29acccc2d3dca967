import { beforeAll } from 'vitest'
import { commitWorkingTree, createConsumer } from '../harness/consumer.ts'
import { checkRuns, checkTypes } from '../harness/installed.ts'
import { entryPointsOf, ROOT } from '../harness/manifests.ts'
import { run } from '../harness/shell.ts'

let folder
const project = { folder: () => folder, prefix: 'stilltime/', entryPoints: entryPointsOf(ROOT) }

beforeAll(async () => {
  folder = createConsumer('git', project.prefix)
  await run(folder, ['npm', 'install', '-D', '--prefer-offline', '--no-audit', await commitWorkingTree()])
})

checkRuns(project)
checkTypes(project)
