import { asMethod } from '../patcher.ts'
import { prototypeOf } from './interfaces.ts'
import type { PageContext } from './page-context.ts'
import type { Animation, Root, WebAnimations } from './web-animations.ts'

type Native = (this: unknown, ...args: unknown[]) => unknown

interface PlaybackEvent {
  readonly isTrusted: boolean
  readonly target: Animation | null
  readonly timeStamp: number
}

/** Timelines, and the start times of animations, on the clock. */
function installTimelineShims(context: PageContext, web: WebAnimations, timeline: object, animation: object): void {
  const { global, patcher, historyFor } = context
  const { get: realTimeOf } = Object.getOwnPropertyDescriptor(timeline, 'currentTime') as PropertyDescriptor
  const realPageMs = (): number => realTimeOf?.call(Reflect.get(global, 'document').timeline)
  const shifted = (value: unknown, sign: 1 | -1, entry: object): unknown => {
    const clock = typeof value === 'number' ? historyFor(entry)?.clock : undefined
    if (!clock) return value
    const realMs = realPageMs()
    const [fromMs, toMs] = sign > 0 ? [realMs, clock.monotonicMs()] : [clock.monotonicMs(), realMs]
    return (value as number) - fromMs + toMs
  }

  patcher.getter(timeline, 'currentTime', (native) => {
    return function currentTime(this: unknown): unknown {
      return shifted(native.call(this), 1, currentTime)
    }
  })
  patcher.getter(animation, 'startTime', (native) => {
    return function startTime(this: Animation): unknown {
      const realMs = context.animations()?.atOwnRate(this, () => native.call(this)) ?? native.call(this)
      return web.followsTime(this) ? shifted(realMs, 1, startTime) : realMs
    }
  })
  patcher.setter(animation, 'startTime', (native) => {
    return function startTime(this: Animation, value: unknown): void {
      const set = (): void => native.call(this, web.followsTime(this) ? shifted(value, -1, startTime) : value)
      const animations = context.animations()
      if (animations) animations.atOwnRate(this, set)
      else set()
    }
  })

  const event = prototypeOf(global, 'AnimationPlaybackEvent')
  if (!event) return
  patcher.getter(event, 'timelineTime', (native) => {
    return function timelineTime(this: PlaybackEvent): unknown {
      const realMs = native.call(this)
      if (!this.isTrusted || typeof realMs !== 'number' || !historyFor(timelineTime)) return realMs
      const { target, timeStamp } = this
      const originMs = target && web.followsTime(target) ? realPageMs() - realTimeOf?.call(target.timeline) : 0
      // The browser gives the time of a frame, which may be older than the advance that came before this event.
      return timeStamp - originMs
    }
  })
}

/** The clock paces an animation by its `playbackRate`. These keep that from the page's own code. */
function installPlaybackShims({ patcher, animations }: PageContext, web: WebAnimations, prototype: object): void {
  const atOwnRate = (native: Native, rateAfter?: (self: Animation, args: unknown[]) => number): Native =>
    asMethod<Animation>((self, args) => {
      const call = (): unknown => native.apply(self, args)
      const current = animations()
      return current ? current.atOwnRate(self, call, rateAfter && (() => rateAfter(self, args))) : call()
    }) as Native

  patcher.getter(prototype, 'playbackRate', (native) => {
    return function (this: Animation): unknown {
      return animations()?.ownRateOf(this) ?? native.call(this)
    }
  })
  for (const key of ['playbackRate', 'currentTime']) patcher.setter(prototype, key, (native) => atOwnRate(native))
  for (const key of ['play', 'finish']) patcher.method<Native>(prototype, key, (native) => atOwnRate(native))
  // The browser would apply these two rates in the next frame, over the clock's.
  patcher.method<Native>(prototype, 'reverse', (native) => atOwnRate(native, (self) => -web.rateOf(self)))
  patcher.method<Native>(prototype, 'updatePlaybackRate', (native) => atOwnRate(native, (_, [rate]) => Number(rate)))
}

/** The Web Animations API. */
export function installAnimationShims(context: PageContext, web: WebAnimations): void {
  const { global, patcher } = context
  const [element, timeline, animation] = ['Element', 'AnimationTimeline', 'Animation'].map((name) =>
    prototypeOf(global, name),
  ) as [object, object, object]
  installTimelineShims(context, web, timeline, animation)
  installPlaybackShims(context, web, animation)

  const noting = <Made>(key: string, note: (made: Made) => void): void =>
    patcher.method<Native>(element, key, (native) =>
      asMethod((self, args) => {
        const made = native.apply(self, args)
        note(made as Made)
        return made
      }),
    )
  noting<Animation>('animate', (made) => context.animations()?.add(made))
  noting<Root>('attachShadow', web.noteRoot)
}
