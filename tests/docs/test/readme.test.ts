import { expect, onTestFinished, test } from 'vitest'
import { createNewProject } from '../harness/new-project.ts'
import { blocksOf } from '../harness/pages.ts'

/** The blocks of a page as a reader sees them, by the path in their first line. */
function filesOf(page) {
  return blocksOf(page).flatMap(({ shown }) => {
    const path = /^\/\/ (\S+)\n/.exec(shown)?.[1]
    return path ? [{ path, shown }] : []
  })
}

test("the README's first example and those of Getting started run as pasted, and fail with the note that is shown", () => {
  const project = createNewProject()
  onTestFinished(project.remove)
  expect(project.run('stilltime', 'init')).toMatchObject({ status: 0 })

  const first = blocksOf('README.md').find(({ info }) => info[0] !== 'sh')
  const files = [...filesOf('README.md'), ...filesOf('docs/getting-started.md')]
  expect(files[0].shown).toBe(first.shown)
  for (const { path, shown } of files) project.write(path, shown)
  const last = files.at(-1)
  project.write(`mistaken/${last.path}`, last.shown.replace("  await time.advance('1s')\n", ''))

  const { output } = project.run('vitest', 'run', '--maxWorkers=1', '--reporter=verbose')
  for (const { path } of files) expect(output).toContain(`✓ ${path}`)
  expect(output).toContain(`Tests  1 failed | ${files.length} passed`)
  const note = blocksOf('docs/getting-started.md').find(({ info }) => info[0] === 'text').shown
  expect(output.replaceAll(/mistaken[/\\]/g, '')).toContain(note)
})
