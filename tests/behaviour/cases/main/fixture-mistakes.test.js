// needs: own-fixtures
import { test as base, real } from '@stilltime/adapter'
import { describe, expect } from './runner.js'
import { errorOf } from './support.js'

const log = []
const test = base.extend({
  order: (_, use) => use('order'),
  hen: ({ egg }, use) => use(egg),
  egg: ({ hen }, use) => use(hen),
  selfish: ({ selfish }, use) => use(selfish),
  forgetful: async () => 'never used',
  dated: [({ time }, use) => use(time), { scope: 'file' }],
  first: async (_, use) => {
    await use(1)
    log.push('first')
  },
  second: async ({ first }, use) => {
    await use(first)
    throw new Error('in teardown')
  },
  port: [(_, use) => use(80), { scope: 'file' }],
  url: [({ port }, use) => use({ port }), { scope: 'file' }],
})

describe('a mistake with fixtures', () => {
  // says: hen → egg → hen
  test('FAILS on a cycle', ({ hen }) => hen)
  // says: selfish → selfish
  test('FAILS on a fixture that needs itself', ({ selfish }) => selfish)
  // says: There is no fixture named 'ordre'. Did you mean 'order'?
  test('FAILS on an unknown name', ({ ordre }) => ordre)
  // says: 'forgetful' returned without calling use()
  test('FAILS when use is not called', ({ forgetful }) => forgetful)
  // says: 'dated' lasts for the file, so it cannot use 'time'
  test('FAILS when a file fixture wants a test fixture', ({ dated }) => dated)
  // says: Name each one in the parameter list
  test('FAILS on a rest pattern', ({ ...all }) => all)
  // says: as in ({ order }) =>
  test('FAILS when the context is not destructured', (context) => context.order)

  test('is refused by extend where it can be seen there', async () => {
    expect((await errorOf(() => base.extend({ a: [() => {}, { atuo: true }] }))).message).toContain("'auto'")
    expect((await errorOf(() => base.extend({ a: [() => {}, { scope: 'worker' }] }))).code).toBe('INVALID_OPTION')
    expect((await errorOf(() => base.extend('order'))).code).toBe('INVALID_ARGUMENT')
  })
})

describe('teardown', () => {
  // says: in teardown
  test('FAILS in one fixture', ({ second }) => expect(second).toBe(1))
  test('goes on to the others', () => expect(log.splice(0)).toEqual(['first']))
})

describe('a body with fixtures', () => {
  test('runs once, however its parameter is written', async (/* ) */ { order: renamed, first = 0, url: { port } }) => {
    log.push(renamed)
    await real.sleep(1)
    expect([log, first, port]).toEqual([['order'], 1, 80])
  })
})

describe('an override', () => {
  const urls = []
  const wrappingTest = test.extend({ order: ({ order }, use) => use(`rush ${order}`) })
  const portTest = test.extend({ port: (_, use) => use(443) })

  wrappingTest('gets the earlier fixture by its own name', ({ order, url }) => {
    urls.push(url)
    expect(order).toBe('rush order')
  })
  test('shares file fixtures that it does not touch', ({ url }) => expect(url).toBe(urls[0]))
  portTest('rebuilds those that it does', ({ url }) => expect(url).toEqual({ port: 443 }))
  test('leaves the earlier test as it was', ({ order, url }) => expect([order, url.port]).toEqual(['order', 80]))
})
