import { HEADERS } from './planted.ts'
import { huntsReportedBugs } from './reported-bugs.ts'

huntsReportedBugs('node:test', 'mjs', `${HEADERS.esm}; import { describe, it } from 'node:test'`, [
  'node',
  '--test',
  '--test-reporter=tap',
])
