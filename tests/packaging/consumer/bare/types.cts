import { test } from '@stilltime/jest'
import { it } from '@stilltime/mocha'

test('time is typed', ({ time }) => time.advance('30 days'))
it('time is typed', ({ time }) => time.advance('30 days'))
