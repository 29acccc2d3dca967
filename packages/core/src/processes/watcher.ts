import { captureFrames, describeSite } from '../runtime/call-stack.ts'
import { isKnownAs } from '../runtime/known-packages.ts'
import { plainPath } from '../runtime/paths.ts'
import { authorOf, fileOf, packageOf } from '../runtime/scripts.ts'
import { nodeModule } from './node.ts'
import { preloadFile } from './preload.ts'
import type { Timeline } from './timeline.ts'

/** Sees each use that a thread makes of its timeline. The `stilltime` command supplies it. */
export interface Watcher {
  /**
   * Answers a read of the clock, for which the timeline has `nowMs`.
   * @param entry The function that was called, or undefined when one of stilltime's clocks asks for the present.
   */
  read(nowMs: number, global: typeof globalThis, entry: object | undefined): number
  /** The date for a stamp that Node adds by itself, from a watcher whose clock leaves the timeline's. */
  peek?(): number
  usedZone(): void
  /** Called whenever a result depends on the default locale. Having it slows `localeCompare` and the like a little. */
  usedLocale?(): void
  enteredRealm(global: typeof globalThis): void
  /** The timeline for a process or thread that this one is starting, when `timeline` reads `nowMs`. */
  launching(timeline: Timeline, nowMs: number): Timeline
}

/** Handed to a watcher, so that it need not load a second copy of the core in every thread. */
export interface WatcherTools {
  readonly authorOf: typeof authorOf
  readonly captureFrames: typeof captureFrames
  readonly describeSite: typeof describeSite
  readonly fileOf: typeof fileOf
  readonly isKnownAs: typeof isKnownAs
  readonly packageOf: typeof packageOf
  readonly plainPath: typeof plainPath
  readonly preloadFile: string
}

/** This thread's watcher, if the timeline names one. */
export function loadWatcher({ watcher }: Timeline): Watcher | undefined {
  if (!watcher) return undefined
  const tools: WatcherTools = {
    authorOf,
    captureFrames,
    describeSite,
    fileOf,
    isKnownAs,
    packageOf,
    plainPath,
    preloadFile: preloadFile(),
  }
  return nodeModule('module').createRequire(watcher.file)(watcher.file).watch(watcher.task, tools)
}
