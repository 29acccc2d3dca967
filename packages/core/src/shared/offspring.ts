// What the starter of a follower knows and the follower cannot say: that it is on its way, or was told to go.
import type { ChildProcess } from 'node:child_process'
import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { basename } from 'node:path'
import type { Runtime } from '../runtime/runtime.ts'
import { followerIdsOf, markEntry } from './folder.ts'
import { followerPatienceMs } from './protocol.ts'

const POLL_MS = 2

/** The children that this thread starts on the clock in a folder. */
export class Offspring {
  private readonly folder: string
  private readonly starting = new Set<ChildProcess>()
  private readonly onChild: (message: unknown) => void

  /** `willFollow` is asked as each child is made. */
  constructor(folder: string, willFollow: () => boolean) {
    this.folder = folder
    this.onChild = (message) => {
      if (willFollow()) this.adopt((message as { process: ChildProcess }).process)
    }
    subscribe('child_process', this.onChild)
  }

  /** Resolves once those that are Node show in the folder, or have had as long as any follower gets. */
  async started(runtime: Runtime, ioWaitMs: number): Promise<void> {
    const giveUpMs = runtime.realMonotonicMs() + followerPatienceMs(ioWaitMs)
    for (const child of this.starting) {
      const { pid, spawnfile = '' } = child
      const isNode = pid && ['node', basename(process.execPath)].includes(basename(spawnfile))
      const isDue = (): boolean => this.starting.has(child) && runtime.realMonotonicMs() < giveUpMs
      while (isNode && isDue() && followerIdsOf(this.folder, pid).length === 0) {
        await new Promise<void>((resolve) => runtime.setTimeout(resolve, POLL_MS))
      }
      this.starting.delete(child)
    }
  }

  stop(): void {
    unsubscribe('child_process', this.onChild)
  }

  private adopt(child: ChildProcess): void {
    const { folder, starting } = this
    starting.add(child)
    child.once('exit', () => starting.delete(child))
    function kill(this: ChildProcess, signal?: NodeJS.Signals | number): boolean {
      const isRequest = signal === undefined || signal === 'SIGTERM' || signal === 'SIGINT'
      if (isRequest && this.pid) for (const id of followerIdsOf(folder, this.pid)) markEntry(folder, `${id}.dismissed`)
      return Object.getPrototypeOf(this).kill.call(this, signal)
    }
    Object.defineProperty(child, 'kill', { value: kill, writable: true, configurable: true })
  }
}
