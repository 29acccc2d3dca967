import { findCaller } from '../../runtime/call-stack.ts'
import { engine } from '../../scopes/engine.ts'
import type { VirtualClock } from '../../virtual/virtual-clock.ts'
import type { ShimContext } from '../context.ts'
import { installAnimationShims } from './animation-api.ts'
import { Animations } from './animations.ts'
import { installCookieShims } from './cookies.ts'
import { installDateShims } from './dates.ts'
import { installFrameTimeShims } from './frame-times.ts'
import { History } from './history.ts'
import { installMessageShims } from './messages.ts'
import type { PageContext } from './page-context.ts'
import { installRequestShims } from './requests.ts'
import { installStampShims } from './stamps.ts'
import { captureWebAnimations } from './web-animations.ts'
import { installXhrTimeoutShim } from './xhr-timeout.ts'

/** What one clock keeps about the page or worker that it controls. */
interface Page {
  readonly history: History
  readonly animations: Animations | undefined
}

/**
 * The sources that only a browser has: Node's DOMs are written in JavaScript, and use the other shims. Call before
 * `requestAnimationFrame` is replaced.
 */
export function installPageShims(shims: ShimContext): void {
  const web = captureWebAnimations(shims.global)
  const pages = new WeakMap<VirtualClock, Page>()
  let following: Animations | undefined

  function pageOf(clock: VirtualClock): Page {
    let page = pages.get(clock)
    if (page) return page
    const history = new History(clock)
    page = { history, animations: web && new Animations(clock, web) }
    pages.set(clock, page)
    clock.now.onWait = () => history.noteJump()
    clock.addFollower({ name: "the page's stamps", moved: () => history.noteJump() })
    if (page.animations) clock.addFollower(page.animations)
    return page
  }

  function followCurrentClock(): void {
    const clock = shims.clock()
    const page = clock && !clock.ended ? pageOf(clock) : undefined
    // A runner's own fake timers leave animations alone.
    const animations = clock?.mode === 'real' || clock?.isRunnersFake ? undefined : page?.animations
    if (animations !== following) following?.follow(false)
    following = animations
    following?.follow(true)
  }
  engine.listeners.add(followCurrentClock)
  shims.patcher.onRestore(() => engine.listeners.delete(followCurrentClock))

  const context: PageContext = {
    ...shims,
    animations: () => following,
    historyFor(entry) {
      const clock = shims.clock()
      if (!clock || clock.mode === 'real' || clock.leftReal?.has('performance')) return undefined
      return clock.settings.ignore?.(findCaller(entry).file) ? undefined : pageOf(clock).history
    },
  }
  installRequestShims(context)
  installMessageShims(context)
  installXhrTimeoutShim(context)
  installCookieShims(context)
  installStampShims(context)
  installFrameTimeShims(context)
  installDateShims(context)
  if (web) installAnimationShims(context, web)
}
