import { basename } from 'node:path'
import { describe, expect, test } from 'vitest'
import { entryPointsOf, PACKAGES, ROOT, typesOf } from '../harness/manifests.ts'

const merged = (field) => Object.assign({}, ...PACKAGES.map(({ manifest }) => manifest[field]))

describe('the root package', () => {
  test('offers the entry points of the others, but for those that only they use', () => {
    const internal = [
      '@stilltime/adapter-kit',
      '@stilltime/adapter-kit/remote',
      '@stilltime/core/adapter',
      '@stilltime/core/launcher',
    ]
    const expected = PACKAGES.flatMap((owner) =>
      entryPointsOf(owner)
        .filter(({ name }) => !internal.includes(name))
        .map(({ name, target }) => [
          name.replace('@stilltime/core', 'stilltime').replace('@', ''),
          JSON.parse(JSON.stringify(target).replaceAll('./dist', `./bundle/${basename(owner.folder)}/dist`)),
        ]),
    )
    const offered = entryPointsOf(ROOT).map(({ name, target }) => [name, target])
    expect(Object.fromEntries(offered)).toEqual(Object.fromEntries(expected))
  })

  test('depends on the libraries that they depend on', () => {
    const libraries = Object.entries(merged('dependencies')).filter(([name]) => !name.startsWith('@stilltime/'))
    expect(ROOT.manifest.dependencies).toEqual(Object.fromEntries(libraries))
  })

  test('has their peers, all optional and at any version', () => {
    const peers = Object.keys(merged('peerDependencies'))
    expect(ROOT.manifest.peerDependencies).toEqual(Object.fromEntries(peers.map((name) => [name, '*'])))
    for (const name of peers) expect(ROOT.manifest.peerDependenciesMeta[name]).toEqual({ optional: true })
  })

  test('has no range that plain npm cannot read', () => {
    expect(JSON.stringify(ROOT.manifest)).not.toMatch(/"(workspace|catalog):/)
  })
})

describe.each([ROOT, ...PACKAGES])('$manifest.name', (owner) => {
  test('has the version and the engines of the rest', () => {
    const [{ manifest: first }] = PACKAGES
    expect(owner.manifest).toMatchObject({ version: first.version, engines: { node: first.engines.node } })
  })

  test('shows its subpaths to a TypeScript that ignores `exports`', () => {
    const subpaths = entryPointsOf(owner).filter(({ subpath }) => subpath !== '.')
    expect(owner.manifest.typesVersions?.['*'] ?? {}).toEqual(
      Object.fromEntries(subpaths.map(({ subpath, target }) => [subpath.slice(2), [typesOf(target, 'require')]])),
    )
  })
})
