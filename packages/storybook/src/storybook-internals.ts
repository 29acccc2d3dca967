// All that we know of the insides of Storybook: the channel on its global, and the phases of a render.
import { real, StilltimeError } from '@stilltime/core'

interface RenderEvent {
  readonly storyId: string
  readonly newPhase?: string
  readonly status?: string
}

interface Channel {
  on(event: string, listener: (event: RenderEvent) => void): void
  off(event: string, listener: (event: RenderEvent) => void): void
}

const PHASE_CHANGED = 'storyRenderPhaseChanged'
const FINISHED = 'storyFinished'
/** The story has rendered and played. Storybook now waits for its animations. */
const COMPLETING = 'completing'
/** That wait is over. A renderer such as React's may have put off its work until then. */
const COMPLETED = 'completed'

/** A story that a test runs by itself may have none. */
function findChannel(): Channel | undefined {
  return Reflect.get(globalThis, '__STORYBOOK_ADDONS_CHANNEL__')
}

/** Storybook sets the timers of that wait as soon as it has announced the phase, in the same task. */
function lendRealTimeouts({ newPhase }: RenderEvent): void {
  if (newPhase !== COMPLETING) return
  const { setTimeout } = globalThis
  const onRealTime = (callback: () => void, delayMs: number) => real.run(() => setTimeout(callback, delayMs))
  Reflect.set(globalThis, 'setTimeout', onRealTime)
  void Promise.resolve().then(() => Reflect.set(globalThis, 'setTimeout', setTimeout))
}

/**
 * Keeps Storybook's wait for animations in real time, until the returned function is called. On a `manual` clock it
 * would never report the story as rendered, and in a built Storybook no file name tells its timers from the story's.
 */
export function keepOwnWaitReal(): () => void {
  const channel = findChannel()
  channel?.on(PHASE_CHANGED, lendRealTimeouts)
  return () => channel?.off(PHASE_CHANGED, lendRealTimeouts)
}

/** Resolves once a story on a docs page has rendered and played, has failed, or has been taken away. */
export function whenShown(id: string, signal: AbortSignal): Promise<void> {
  const channel = findChannel()
  if (!channel) {
    throw new StilltimeError(
      'UNSUPPORTED',
      'This version of Storybook does not tell when a story has rendered, so the stories of a docs page cannot each ' +
        'have their time. Set `parameters.docs.story.inline` to false, or upgrade stilltime.',
    )
  }
  return new Promise((resolve) => {
    const hear = ({ storyId, newPhase, status }: RenderEvent): void => {
      if (storyId === id && (newPhase === COMPLETED || status === 'error')) stop()
    }
    const stop = (): void => {
      for (const event of [PHASE_CHANGED, FINISHED]) channel.off(event, hear)
      resolve()
    }
    for (const event of [PHASE_CHANGED, FINISHED]) channel.on(event, hear)
    if (signal.aborted) stop()
    else signal.addEventListener('abort', stop)
  })
}
