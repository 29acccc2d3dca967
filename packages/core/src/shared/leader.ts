// An entry point, loaded when a clock is first given `shared`, or `timers` for its children. It has no engine of its own.
import type { Setting } from '../processes/timeline.ts'
import { type RealTimer, setRealRef } from '../runtime/natives.ts'
import type { Scope } from '../scopes/engine.ts'
import { StilltimeError } from '../values/errors.ts'
import type { Follower, FollowerStatus, Move } from '../virtual/followers.ts'
import type { VirtualClock } from '../virtual/virtual-clock.ts'
import { checkFolder, temporaryClockFolder } from './folder.ts'
import type { Link } from './link.ts'
import { Offspring } from './offspring.ts'
import { type Notice, Seat } from './seat.ts'

const MOVE_OVER_POLL_MS = 2

/** Less than any two times of a clock differ by. */
const ROUNDING_MS = 1e-6

/** What a clock shares, and with whom. */
export interface Leading {
  readonly clock: VirtualClock
  readonly scope: Scope
  readonly folders: readonly string[]
  /** Whether it needs a folder of its own too, for its children. */
  readonly hasChildren: boolean
  /** Whether it is the caller's clock. */
  isCurrent(): boolean
  /** Its zone and locale. */
  setting(): Setting
}

const warnedFolders = new Set<string>()

function warnOfNoFollower(folder: string): void {
  if (warnedFolders.has(folder)) return
  warnedFolders.add(folder)
  process.emitWarning(
    `stilltime: no process followed the clock in ${folder}. Start the app under \`stilltime run --shared\`, with ` +
      '--native if it is not Node. A server that was already running without it keeps its own time.',
  )
}

/** To its clock, all the processes that share it are one follower. */
class Leader implements Follower {
  childFolder: ReturnType<typeof temporaryClockFolder> | undefined
  private readonly leading: Leading
  private readonly seats: Seat[] = []
  private offspring: Offspring | undefined
  private passedMs = 0
  private counted: { elapsedMs: number; advancedMs: number }
  /** While the test moves time, followers fire no timer unasked. */
  private moveOverPoll: RealTimer | undefined

  constructor(leading: Leading) {
    const { now } = leading.clock
    this.leading = leading
    this.counted = { elapsedMs: now.elapsedMs(), advancedMs: now.advancedMs }
  }

  get name(): string {
    return this.links().find((link) => link.isAsked)?.name ?? 'a process that shares the clock'
  }

  start(): void {
    const { clock, scope, hasChildren } = this.leading
    // Always in one order, so that two tests cannot each wait for the other's folder.
    const folders = [...new Set(this.leading.folders.map(checkFolder))].sort()
    if (hasChildren) {
      this.childFolder = temporaryClockFolder()
      folders.push(this.childFolder.path)
      this.offspring = new Offspring(this.childFolder.path, this.leading.isCurrent)
    }
    const holder = { scope, runtime: clock.runtime, ioWaitMs: clock.settings.ioWaitMs, notice: () => this.notice() }
    // A running clock starts when its turn comes.
    clock.now.hold(true)
    for (const folder of folders) this.seats.push(new Seat(folder, holder))
    clock.now.hold(false)
    this.post()
    for (const seat of this.seats) seat.links(true)
  }

  moved({ isLast }: Move): void {
    this.post()
    // An asynchronous move is about to ask them in any case.
    if (isLast && !this.leading.clock.advancer.advancing) this.nudge()
  }

  async status(): Promise<FollowerStatus> {
    if (this.moveOverPoll === undefined) {
      this.watchForMoveOver()
      this.post()
    }
    const links = await this.letThemFinish()
    const failures = this.seats.flatMap((seat) => seat.takeFailures())
    if (failures.length > 0) {
      throw new StilltimeError('FOLLOWER_LOST', `A process has stopped following the clock. ${failures.join('\n')}`)
    }

    const serves = links.flatMap(({ report }) => report?.serves ?? [])
    const dueMs = Math.min(...links.map(({ report }) => report?.next?.dueMs ?? Number.POSITIVE_INFINITY))
    const first = links.find(({ report }) => report?.next?.dueMs === dueMs)
    if (!first?.report?.next) return { serves }
    const { kind, site } = first.report.next
    const dueIn = Math.max(0, Math.ceil(dueMs - this.countPassedMs() - ROUNDING_MS))
    return { serves, next: { kind, dueIn, site: site ? `${site} in ${first.name}` : first.name } }
  }

  ended(): void {
    this.leading.clock.runtime.clearTimeout(this.moveOverPoll)
    this.offspring?.stop()
    for (const seat of this.seats.splice(0)) {
      if (seat.folder !== this.childFolder?.path && !seat.isFollowed) warnOfNoFollower(seat.folder)
      seat.leave()
    }
    this.childFolder?.remove()
  }

  /** Those with a timer that is due fire it, one process after another. Then all finish what that has set off. */
  private async letThemFinish(): Promise<Link[]> {
    const { runtime, settings } = this.leading.clock
    await this.offspring?.started(runtime, settings.ioWaitMs)
    let links = this.links()
    if (links.length > 1) {
      const reachedMs = this.countPassedMs() + ROUNDING_MS
      for (const link of links) if ((link.report?.next?.dueMs ?? Number.NaN) <= reachedMs) await this.ask(link)
    }
    const activity = (): string => links.map(({ report }) => report?.activity).join()
    // Work that one hands to another, as through a queue, may arrive after the other has answered.
    for (let giveUpMs: number | undefined; ; ) {
      const before = activity()
      await Promise.all(links.map((link) => this.ask(link)))
      const askedCount = links.length
      links = this.links()
      if ((links.length === askedCount && askedCount < 2) || activity() === before) return links
      giveUpMs ??= runtime.realMonotonicMs() + settings.ioWaitMs
      if (runtime.realMonotonicMs() > giveUpMs) return links
    }
  }

  private async ask(link: Link): Promise<void> {
    await link.ask()
    const { advancer, runtime } = this.leading.clock
    const { history } = advancer
    const { stayingPid, passedWork: names = [] } = link.report ?? {}
    if (this.childFolder && stayingPid !== undefined) runtime.work.noteBackgroundChild(stayingPid)
    if (names.length === 0 || history.passedWork.length > 0) return
    // It goes into the note of a test that fails, as the clock's own does.
    history.passedWork = names.map((name) => ({
      name: `${name}, in ${link.name}`,
      site: undefined,
      isSiteOfConnection: false,
      isHeldByServer: false,
    }))
    history.hasWaitedForWork = true
  }

  private links(): Link[] {
    return this.seats.flatMap((seat) => seat.links())
  }

  private nudge(): void {
    for (const link of this.links()) link.nudge()
  }

  /** `until` ends without a move, so there is nothing to do but look. */
  private watchForMoveOver(): void {
    const { runtime, advancer } = this.leading.clock
    this.moveOverPoll = runtime.setTimeout(() => {
      if (advancer.moving) return this.watchForMoveOver()
      this.moveOverPoll = undefined
      if (this.leading.clock.mode !== 'live') return
      this.leading.clock.followers?.tell('set', true)
    }, MOVE_OVER_POLL_MS)
    setRealRef(this.moveOverPoll, false)
  }

  private countPassedMs(): number {
    const { now } = this.leading.clock
    const reached = { elapsedMs: now.elapsedMs(), advancedMs: now.advancedMs }
    const scale = now.speed > 0 ? 'elapsedMs' : 'advancedMs'
    this.passedMs += reached[scale] - this.counted[scale]
    this.counted = reached
    return this.passedMs
  }

  private notice(): Notice {
    const { now, runtime, mode, settings } = this.leading.clock
    const isLive = mode === 'live' && this.moveOverPoll === undefined
    return {
      ...this.leading.setting(),
      course: { epochMs: now.wallMs(), realMs: runtime.realNowMs(), speed: now.flowSpeed() },
      passedMs: this.countPassedMs(),
      timers: mode === 'real' ? 'real' : isLive ? 'live' : 'manual',
      ioWaitMs: settings.ioWaitMs,
    }
  }

  private post(): void {
    const notice = this.notice()
    for (const seat of this.seats) seat.post(notice)
  }
}

/**
 * Takes the clocks in some folders, waiting for each, and has their followers follow this one until it ends.
 * @returns The folder for its children, if it has any.
 */
export function lead(leading: Leading): string | undefined {
  const leader = new Leader(leading)
  try {
    leader.start()
  } catch (error) {
    leader.ended()
    throw error
  }
  leading.clock.addFollower(leader)
  return leader.childFolder?.path
}
