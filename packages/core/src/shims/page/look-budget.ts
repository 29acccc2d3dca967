import type { Natives } from '../../runtime/natives.ts'

const FREE_MS = 500
const SHARE = 0.25

/** Keeps looks at a large page from taking more than a share of a long advance. */
export class LookBudget {
  private readonly natives: Natives
  private startMs: number | undefined
  private spentMs = 0

  constructor(natives: Natives) {
    this.natives = natives
  }

  ifAffordable(look: () => unknown): void {
    const nowMs = this.natives.realMonotonicMs()
    this.startMs ??= nowMs
    if (this.spentMs > FREE_MS + SHARE * (nowMs - this.startMs)) return
    look()
    this.spentMs += this.natives.realMonotonicMs() - nowMs
  }

  restart(): void {
    this.startMs = undefined
    this.spentMs = 0
  }
}
