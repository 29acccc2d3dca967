import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { createProject, runProject } from '../harness/project.ts'
import { recipeFiles } from '../harness/recipes.ts'

const SECTIONS = [
  { section: 'Next.js', stack: 'next', runner: 'jest' },
  { section: 'NestJS', stack: 'nest', runner: 'jest' },
  { section: 'With Jest', stack: 'angular', runner: 'jest' },
  { section: 'With `ng test`', stack: 'angular', runner: 'ng', name: 'angular-cli' },
  { section: 'Vue', stack: 'vue', runner: 'vitest' },
  { section: 'React Native', stack: 'react-native', runner: 'jest' },
  { section: 'Libraries that remember', stack: 'libraries', runner: 'vitest' },
]
const files = recipeFiles()

test('every section with code is run', () => {
  expect([...new Set(files.map(({ section }) => section))]).toEqual(SECTIONS.map(({ section }) => section))
})

/** Other set-ups for which the page holds. */
const VARIANTS = [
  {
    stack: 'vue',
    runner: 'jest',
    name: 'vue-jest',
    config: { testEnvironment: 'jsdom', setupFilesAfterEnv: ['stilltime/jest/setup'] },
  },
  {
    ...SECTIONS[2],
    variant: 'zone.js first',
    config: { preset: 'jest-preset-angular', setupFilesAfterEnv: ['./setup-zone.ts', 'stilltime/jest/setup'] },
  },
  {
    ...SECTIONS[2],
    variant: 'our environment',
    config: {
      preset: 'jest-preset-angular',
      testEnvironment: 'stilltime/jest/jsdom',
      setupFilesAfterEnv: ['./setup-zone.ts'],
    },
  },
]

for (const { section, stack, runner, name = stack, variant, config } of [...SECTIONS, ...VARIANTS]) {
  test(`${variant ? `${name}, ${variant}` : name}: the recipe and the cases beside it pass`, async () => {
    const recipe = files.filter((file) => file.section === section).map(({ path, source }) => [path, source])
    if (config) recipe.push(['jest.config.js', `module.exports = ${JSON.stringify(config)}`])
    const folder = createProject(stack, name, Object.fromEntries(recipe))
    const tests = readdirSync(folder, { recursive: true }).filter((path) => /\.(test|spec)\.[jt]sx?$/.test(path))
    const { passed, failure } = await runProject(folder, runner)
    if (failure !== undefined) expect.fail(failure)
    expect(tests).not.toEqual([])
    expect(passed).toEqual(tests.sort())
  })
}
