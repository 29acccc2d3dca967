import { HEADERS } from '../planted.ts'
import { huntsReportedBugs } from '../reported-bugs.ts'

huntsReportedBugs('Mocha', 'js', HEADERS.cjs, ['mocha'])
huntsReportedBugs('Jest', 'js', HEADERS.cjs, ['jest', '-i'], true)
huntsReportedBugs(
  'Vitest',
  'ts',
  `${HEADERS.esm}; import { describe, it } from 'vitest'`,
  ['vitest', 'run', '--pool=threads'],
  true,
)
