import { runInThisContext } from 'node:vm'
import { freeze } from '@stilltime/core'
import { afterEach, expect, test, vi } from 'vitest'

afterEach(() => vi.restoreAllMocks())

test.for([
  ['C:\\app', 'C:\\app\\src\\a.js', 'src/a.js:1'],
  ['c:\\app', 'C:\\app\\src\\a.js', 'src/a.js:1'],
  ['C:\\App', 'file:///c:/app/src/a%20b.js', 'src/a b.js:1'],
  ['C:\\', 'C:/src/a.js', 'src/a.js:1'],
  ['C:\\app', '\\\\?\\C:\\app\\a.js', 'a.js:1'],
  ['C:\\app', 'c:\\apple\\a.js', 'C:/apple/a.js:1'],
  ['\\\\nas\\code', 'file://nas/code/a.js', 'a.js:1'],
  ['\\\\NAS\\code', '\\\\?\\UNC\\nas\\code\\a.js', 'a.js:1'],
  ['C:\\app', 'file://nas/code/a.js', '//nas/code/a.js:1'],
  ['/app', 'file://localhost/app/a.js', 'a.js:1'],
  ['C:\\app (x86)', 'C:\\app (x86)\\a.js', 'a.js:1'],
  ['/app', '/app/(shop)/@cart/a.js', '(shop)/@cart/a.js:1'],
  ['/App', '/app/a.js', '/app/a.js:1'],
])('in the folder %s, a timer set by %s is from %s', ([folder, filename, site]) => {
  vi.spyOn(process, 'cwd').mockReturnValue(folder)
  using time = freeze(0, { timers: 'manual' })
  runInThisContext('setTimeout(() => {}, 1000)', { filename })
  expect(time.pending()[0].site).toBe(site)
})
