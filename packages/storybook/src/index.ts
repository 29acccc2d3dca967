import type { Time } from '@stilltime/core'

export * from '@stilltime/core'
export { type LoaderContext, timeLoader } from './loader.ts'
export type { TimeParameter } from './parameter.ts'

// @ts-expect-error Only a user's project has Storybook. The declarations may name it all the same.
declare module 'storybook/internal/csf' {
  interface StoryContext {
    /** The story's clock. A story with no `time` parameter is frozen at the present when this is first used. */
    time: Time
  }
}
