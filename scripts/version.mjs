// Changesets does not see the root package, so it takes the version that the others share.
import { readFileSync, writeFileSync } from 'node:fs'

const read = (file) => JSON.parse(readFileSync(file, 'utf8'))
const { version } = read('packages/core/package.json')
writeFileSync('package.json', `${JSON.stringify({ ...read('package.json'), version }, null, 2)}\n`)
