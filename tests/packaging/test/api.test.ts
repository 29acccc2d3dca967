import { basename } from 'node:path'
import { expect, test } from 'vitest'
import { describeApis } from '../harness/api.ts'
import { entryPointsOf, PACKAGES } from '../harness/manifests.ts'

for (const [{ folder, manifest }, api] of describeApis(PACKAGES.filter((owner) => entryPointsOf(owner).length > 0))) {
  test(`${manifest.name} exports what it promised (accept a change with \`npm run api:update\`)`, async () => {
    await expect(api).toMatchFileSnapshot(`../api/${basename(folder)}.txt`)
  })
}
