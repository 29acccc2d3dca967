import { test as base } from '@stilltime/adapter'

const test = base.extend({
  broken: [(_, use) => use().then(() => Promise.reject(new Error('in a file fixture'))), { scope: 'file' }],
})

test('passes', ({ broken }) => broken)
