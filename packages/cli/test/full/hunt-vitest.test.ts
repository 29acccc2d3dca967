import { HEADERS, huntsPlantedBugs } from '../planted.ts'

const header = `${HEADERS.esm}; import { describe, it } from 'vitest'`
huntsPlantedBugs('Vitest', 'src/my billing.test.ts', header, '', ['vitest', '--pool=threads'])
