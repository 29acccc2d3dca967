import { expect, test } from './runner.js'
import { iso } from './support.js'

const atLoad = iso()

test('another file gets the configured time too', ({ time }) => {
  expect([atLoad, time.now().toISOString()]).toEqual(['2020-02-01T15:00:00.000Z', '2020-02-01T15:00:00.000Z'])
})
