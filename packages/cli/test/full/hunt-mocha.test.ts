import { HEADERS, huntsPlantedBugs } from '../planted.ts'

// The flag for Node makes Mocha start a second process.
const command = ['mocha', '--no-warnings', '--reporter', 'list']
huntsPlantedBugs('Mocha', 'test/my billing.js', HEADERS.cjs, '', command)
