interface Root {
  getAnimations(): Array<{
    readonly effect: { getComputedTiming(): { readonly endTime: unknown } } | null
    readonly playbackRate: number
    currentTime: unknown
    finish(): void
  }>
  querySelectorAll(selector: string): Iterable<{ readonly shadowRoot: Root | null }>
}

/** Takes the animations in `root` and its open shadow roots to their ends, and endless ones back to their starts. */
export function finishAnimations(root: Root): void {
  for (const animation of root.getAnimations()) {
    const endTime = animation.effect?.getComputedTiming().endTime
    if (endTime === Number.POSITIVE_INFINITY) animation.currentTime = 0
    else if (typeof endTime === 'number' && animation.playbackRate !== 0) animation.finish()
  }
  for (const { shadowRoot } of root.querySelectorAll('*')) if (shadowRoot) finishAnimations(shadowRoot)
}
