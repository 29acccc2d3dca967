import type { Project, Runner } from '../project/project.ts'
import { initJest } from './jest.ts'
import { initMocha } from './mocha.ts'
import { initNodeTest } from './node-test.ts'
import { Plan } from './plan.ts'
import { initPlaywright } from './playwright.ts'
import { initVitest } from './vitest.ts'

const INITS: Record<Runner, (plan: Plan) => void> = {
  vitest: initVitest,
  jest: initJest,
  mocha: initMocha,
  'node-test': initNodeTest,
  playwright: initPlaywright,
}

/** Works out what `runners` lack, and writes nothing. */
export function planFor(project: Project, runners: readonly Runner[], cwd: string, at?: string): Plan {
  const plan = new Plan(project, cwd, at)
  for (const runner of runners) {
    const advice = project.tooOld(runner)
    if (advice) plan.leftovers.push({ path: project.manifestPath, advice })
    else INITS[runner](plan)
  }
  return plan
}
