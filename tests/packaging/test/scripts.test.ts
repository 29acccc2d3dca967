import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { PACKAGES, REPOSITORY } from '../harness/manifests.ts'

function filesOf(folder, pattern) {
  return readdirSync(join(folder, 'dist'))
    .filter((name) => pattern.test(name))
    .map((name) => ({ name, text: readFileSync(join(folder, 'dist', name), 'utf8') }))
}

test.each(PACKAGES)('the scripts of $manifest.name are ASCII, which Node reads the fastest', ({ folder }) => {
  const scripts = filesOf(folder, /\.[cm]js$/)
  expect(scripts).not.toEqual([])
  expect(scripts.filter(({ text }) => /\P{ASCII}/u.test(text)).map(({ name }) => name)).toEqual([])
})

test('a doc comment is in the declarations, for editors, and not in the scripts', () => {
  const core = join(REPOSITORY, 'packages/core')
  const hasComment = ({ text }) => text.includes('Stops time at `when`')
  expect(filesOf(core, /\.d\.mts$/).some(hasComment)).toBe(true)
  expect(filesOf(core, /\.d\.cts$/).some(hasComment)).toBe(true)
  expect(filesOf(core, /\.[cm]js$/).some(hasComment)).toBe(false)
})
