import type { WatcherTools } from '@stilltime/core/launcher'
import { type Frame, nameOf, roleFinder } from '../watch/callers.ts'

/** These hand a call on, or call a function that they were handed. A child's `timeout` is its caller's too. */
const PASSING_MODULE =
  /^node:(?:child_process|async_hooks|events|internal\/(?:async_local_storage|util$|test_runner\/mock|process\/task_queues|timers))/
/** The functions in which `vi.waitFor`, `vi.waitUntil`, `expect.poll` and `t.waitFor` set timers. Those are the test's own. */
const RUNNERS_WAIT = /^(?:waitFor|waitUntil|poller|promise|check|delay)$/
const HAS_WAITS = /^node:internal\/test_runner\/test$|\/@?vitest\/(?:utils\/)?dist\//
const FRAMES_IN_WAIT = 3

/** Tells from the stack whether a call is the tested code's. The runner, Node and fake timers keep the real pace. */
export function testedCallFinder(tools: WatcherTools): (entry: object) => boolean {
  const { captureFrames, fileOf, isKnownAs, packageOf } = tools
  const roleOf = roleFinder(tools)
  const answers = new Map<string, boolean | undefined>()

  function answerFor(file: string): boolean | undefined {
    const [role, name] = [roleOf(file), packageOf(file)]
    if (role === undefined || PASSING_MODULE.test(file) || isKnownAs(name, 'dom', 'wrapper')) return undefined
    return role !== 'node' && role !== 'runner' && name !== '@sinonjs/fake-timers' && !isKnownAs(name, 'http client')
  }

  function isTested(frame: Frame): boolean | undefined {
    const name = frame.getFileName() || fileOf(frame)
    if (!answers.has(name)) answers.set(name, answerFor(fileOf(frame)))
    return answers.get(name)
  }

  return (entry) => {
    const frames = captureFrames(entry)
    const index = frames.findIndex((frame) => isTested(frame) !== undefined)
    if (index < 0 || isTested(frames[index] as Frame)) return true
    const isWait = (frame: Frame) => RUNNERS_WAIT.test(nameOf(frame) ?? '') && HAS_WAITS.test(fileOf(frame))
    return frames.slice(index, index + FRAMES_IN_WAIT).some(isWait)
  }
}
