import { prototypeOf } from './interfaces.ts'

/** What the engine uses of a browser's `Animation`. */
export interface Animation {
  readonly id: string
  readonly animationName?: string
  readonly transitionProperty?: string
  readonly playState: 'idle' | 'running' | 'paused' | 'finished'
  readonly timeline: object | null
  readonly effect: { getComputedTiming(): { readonly endTime: number } } | null
  readonly currentTime: number | null
  readonly finished: Promise<unknown>
}

/** A document or a shadow root. Each lists only the animations of its own tree. */
export interface Root {
  readonly isConnected: boolean
  getAnimations(): Animation[]
  querySelectorAll(selector: string): Iterable<{ readonly shadowRoot: Root | null }>
}

/** The browser's own functions for animations, and the trees in which to look for them. */
export interface WebAnimations {
  rateOf(animation: Animation): number
  setRate(animation: Animation, rate: number): void
  seek(animation: Animation, ms: number): void
  finish(animation: Animation): void
  /** False for one that scrolling drives. */
  followsTime(animation: Animation): boolean
  onFrame(callback: () => void): void
  /** So that `all` looks there too. A closed root cannot be found later. */
  noteRoot(root: Root): void
  /** Finds the open shadow roots that are older than the shims, or that the parser made. */
  findRoots(): void
  /** This brings styles up to date, which starts the animations that they call for. */
  all(): Animation[]
}

/** Call before the shims go in. Undefined where nothing animates, as in a worker. */
export function captureWebAnimations(global: object): WebAnimations | undefined {
  const prototype = prototypeOf(global, 'Animation')
  const timeline = prototypeOf(global, 'DocumentTimeline')
  if (!prototype || !timeline) return undefined
  const { playbackRate, currentTime, finish } = Object.getOwnPropertyDescriptors(prototype)
  const document: Root = Reflect.get(global, 'document')
  const roots = new Set<WeakRef<Root>>()
  const noted = new WeakSet<Root>()

  function noteRoot(root: Root): void {
    if (!noted.has(root)) roots.add(new WeakRef(root))
    noted.add(root)
  }

  function findRootsIn(root: Root): void {
    for (const { shadowRoot } of root.querySelectorAll('*')) {
      if (!shadowRoot) continue
      noteRoot(shadowRoot)
      findRootsIn(shadowRoot)
    }
  }

  return {
    rateOf: (animation) => playbackRate?.get?.call(animation),
    setRate: (animation, rate) => playbackRate?.set?.call(animation, rate),
    seek: (animation, ms) => currentTime?.set?.call(animation, ms),
    finish: (animation) => finish?.value.call(animation),
    followsTime: (animation) => Object.prototype.isPrototypeOf.call(timeline, animation.timeline as object),
    onFrame: Reflect.get(global, 'requestAnimationFrame').bind(global),
    noteRoot,
    findRoots: () => findRootsIn(document),
    all() {
      const found = document.getAnimations()
      for (const ref of roots) {
        const root = ref.deref()
        if (!root) roots.delete(ref)
        else if (root.isConnected) found.push(...root.getAnimations())
      }
      return found
    },
  }
}
