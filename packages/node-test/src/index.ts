export type { Fixture, FixtureOptions, Fixtures, TimeContext, Use } from '@stilltime/adapter-kit'
export * from '@stilltime/core'
export {
  after,
  afterEach,
  assert,
  before,
  beforeEach,
  describe,
  expectFailure,
  getTestContext,
  it,
  mock,
  only,
  run,
  skip,
  snapshot,
  suite,
  test,
  test as default,
  todo,
} from './test-api.ts'
export type { TestApi, TestContext } from './test-types.ts'
export { useFrozenTime, useRunningTime } from './use-time.ts'
