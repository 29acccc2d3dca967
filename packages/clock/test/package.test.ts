import { execFileSync } from 'node:child_process'
import { gzipSync } from 'node:zlib'
import { systemClockIn } from '@stilltime/clock'
import { build } from 'esbuild'
import { expect, test } from 'vitest'

// How the clock behaves is checked beside the fake, by the contract suite in the core package.

async function bundle(contents) {
  const stdin = { contents, resolveDir: import.meta.dirname }
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false })
  return outputFiles[0].text
}

test('bundles for a browser in under 3 kB, minified and gzipped', async () => {
  const { length } = gzipSync(await bundle("export * from '@stilltime/clock'"), { level: 9 })
  expect(length).toBeGreaterThan(200)
  expect(length).toBeLessThan(3000)
})

test('loading it changes no global', () => {
  const script = `const look = () => [Reflect.ownKeys(globalThis).length, Date, Date.now, setTimeout]
    const before = look()
    require('@stilltime/clock').systemClock.now()
    look().every((value, index) => value === before[index])`
  expect(execFileSync(process.execPath, ['-p', script], { encoding: 'utf8' })).toBe('true\n')
})

test.each(['Mars/Olympus', '', undefined, 330])('the zone %j is refused at once', (zone) => {
  expect(() => systemClockIn(zone)).toThrow(expect.objectContaining({ name: 'StilltimeError', code: 'INVALID_ZONE' }))
})

test.each([
  ['\u221206:00', '-06:00'],
  [' Asia/Tokyo\n', 'Asia/Tokyo'],
])('the pasted zone %j is %s', (pasted, zone) => {
  expect(systemClockIn(pasted).zone).toBe(zone)
})
