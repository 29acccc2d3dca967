import { RUNNERS } from '../project/project.ts'
import type { Plan } from './plan.ts'
import { editCommands } from './scripts.ts'

export function initNodeTest(plan: Plan): void {
  const { project } = plan
  plan.notes.push(
    `node:test needs no line: import \`test\` from '${project.adapter('node-test')}' where a test needs a clock.`,
  )
  const [entry] = plan.dateFile('node-test', project.folder)
  if (!entry) return
  const flag = `--import ${entry.text}`
  const withFlag = (command: string): string =>
    entry.pattern.test(command) ? command : command.replace(RUNNERS['node-test'].command, `$& ${flag}`)

  editCommands(plan, `Start Node with: ${flag}`, withFlag)
}
