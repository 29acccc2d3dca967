import { real, StilltimeError, type Time } from '@stilltime/core'
import { controlsOf } from '@stilltime/core/adapter'
import type { Pages } from './pages.ts'
import type { TimePassed } from './protocol.ts'

/** How a clock's moves reach the pages. */
export interface Outlet {
  readonly pages: Pages
  /** Whether the pages are on this clock. */
  isFollowed(): boolean
  update(how?: TimePassed['how']): void
}

/** What the mirror asks of a clock's moves. */
export interface Moves {
  /** Whether monotonic time that goes by now passes in the frames too. That of a `live` timer which fires by itself does not. */
  arePassing(): boolean
  /** Jumps from each timer of the pages to the next for as long as they are on this clock. */
  keepJumping(): void
}

/** Each jump is a trip to the browser, so `loopLimit` of them would outlast any test. */
const MAX_JUMPS = 500

/** The real time that pages get between two jumps, to render and to begin their requests. */
const PAUSE_MS = 20

/** Makes the methods of `time` move the pages too. */
export function extendToPages(time: Time, { pages, isFollowed, update }: Outlet): Moves {
  const own = { ...time }
  const controls = controlsOf(time)
  const reachesPages = (): boolean => !pages.isEmpty && isFollowed()
  let underWay = 0
  let isJumping = false

  async function pass<Result>(how: TimePassed['how'], move: () => Promise<Result>): Promise<Result> {
    update()
    underWay++
    try {
      return await move()
    } finally {
      underWay--
      if (isFollowed()) update(how)
      await pages.settled()
    }
  }

  /** Advances to the pages' next timer, unless there is none within `limitMs`. */
  async function jump(limitMs = Number.POSITIVE_INFINITY, isWanted = isFollowed): Promise<boolean> {
    update()
    const [next] = await pages.pending()
    if (!next || next.dueIn > limitMs || !isWanted()) return false
    await time.advance(next.dueIn)
    return true
  }

  async function jumpWhile(isWanted: () => boolean): Promise<void> {
    const goesOn = (): boolean => isWanted() && isFollowed()
    const isFree = (): boolean => goesOn() && !pages.isLoading(controls.settings.ioWaitMs)
    while (goesOn()) {
      await real.sleep(PAUSE_MS)
      if (isFree()) await jump(undefined, isFree)
    }
  }

  async function runAll(): Promise<void> {
    const limit = Math.min(controls.settings.loopLimit, MAX_JUMPS)
    for (let jumps = 0; jumps <= limit; jumps++) {
      if (await jump()) continue
      if (controls.count() === 0) return pass('advance', own.runAll)
      await pass('advance', own.runAll)
    }
    const [next] = await pages.pending()
    throw new StilltimeError(
      'LOOP_LIMIT',
      `Time has jumped ${limit} times and the page's timers keep coming. The next: ${next?.kind}, from ` +
        `${next?.site ?? 'an unknown place'}. Move time by a set amount with \`advance\`.`,
    )
  }

  async function until<Result>(work: () => Promise<Result>): Promise<Result> {
    let isOver = false
    const result = work()
    const jumping = jumpWhile(() => !isOver)
    try {
      return await Promise.race([result, jumping.then(() => result)])
    } finally {
      isOver = true
      await jumping
    }
  }

  function thenUpdate<Argument>(change: (argument: Argument) => void): (argument: Argument) => void {
    return (argument) => {
      change(argument)
      update()
    }
  }

  Object.assign(time, {
    set: thenUpdate(own.set),
    shift: thenUpdate(own.shift),
    setZone: thenUpdate(own.setZone),
    advanceSync(duration) {
      update()
      try {
        own.advanceSync(duration)
      } finally {
        if (isFollowed()) update('advance')
      }
    },
    advance: (duration) => pass('advance', () => own.advance(duration)),
    advanceTo: (when) => pass('advance', () => own.advanceTo(when)),
    skip: (duration) => pass('skip', () => own.skip(duration)),
    async next() {
      if (!reachesPages() || !(await jump(own.pending()[0]?.dueIn))) await pass('advance', own.next)
    },
    runAll: () => (reachesPages() ? runAll() : pass('advance', own.runAll)),
    until: (work) => pass('advance', () => until(() => own.until(work))),
  } satisfies Partial<Time>)

  return {
    arePassing: () => underWay > 0 || controls.mode === 'auto',
    keepJumping() {
      if (isJumping || pages.isEmpty) return
      isJumping = true
      jumpWhile(reachesPages)
        .catch((error) => isFollowed() && pages.fail(error))
        .finally(() => {
          isJumping = false
        })
    },
  }
}
