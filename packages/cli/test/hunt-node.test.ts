import { HEADERS, huntsPlantedBugs } from './planted.ts'

const header = `${HEADERS.esm}; import { describe, it } from 'node:test'`
huntsPlantedBugs('node:test', 'test/my billing.test.mjs', header, '', ['node', '--test', '--test-reporter=spec'])
