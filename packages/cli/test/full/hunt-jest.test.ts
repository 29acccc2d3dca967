import { HEADERS, huntsPlantedBugs } from '../planted.ts'

// A script that overwrites NODE_OPTIONS, as Jest's own guide to ES modules has it.
const script = 'NODE_OPTIONS=--experimental-vm-modules jest'
huntsPlantedBugs('Jest', 'src/my billing.test.js', HEADERS.cjs, script, ['npm', 'test'])
