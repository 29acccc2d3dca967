// The stories of a docs page all load at once, and a page has one clock at a time. So they queue.
import { real } from '@stilltime/core'
import { whenShown } from './storybook-internals.ts'

/** Stories in a row that ask for the same time, and so need not wait for each other. */
interface Batch {
  readonly parameter: unknown
  readonly start: Promise<unknown>
  end: Promise<unknown>
}

let last: Batch = { parameter: undefined, start: Promise.resolve(), end: Promise.resolve() }

/** On a busy machine, a story's effects and the renders that they cause may still be queued. */
function whenIdle(): Promise<void> {
  const requestIdle = Reflect.get(globalThis, 'requestIdleCallback') ?? ((callback: () => void) => callback())
  return new Promise((resolve) => real.run(() => requestIdle(() => resolve(), { timeout: 2000 })))
}

/** Resolves once the stories before this one that have another time have been shown, or when it is taken away. */
export function queueStory(id: string, parameter: unknown, signal: AbortSignal): Promise<unknown> {
  if (parameter !== last.parameter) last = { parameter, start: last.end, end: last.end }
  const { start, end } = last
  last.end = Promise.all([end, start.then(() => whenShown(id, signal)).then(whenIdle)])
  // Storybook reloads the page if a story that it takes away is still loading.
  return Promise.race([start, new Promise((resolve) => signal.addEventListener('abort', resolve))])
}
