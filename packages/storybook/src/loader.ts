import { supportFrameworks, supportTestingLibrary } from '@stilltime/adapter-kit'
import { supportWebWorkers } from '@stilltime/adapter-kit/remote'
import { freeze, install, StilltimeError, type Time } from '@stilltime/core'
import { controlsOf, type TimerCall, type WaitRole } from '@stilltime/core/adapter'
import { queueStory } from './docs-queue.ts'
import { startClock, type TimeParameter } from './parameter.ts'
import { keepOwnWaitReal } from './storybook-internals.ts'

/** The part of Storybook's story context that `timeLoader` reads. */
export interface LoaderContext {
  readonly id: string
  readonly viewMode: string
  readonly parameters: { readonly [name: string]: unknown }
  readonly abortSignal: AbortSignal
}

/** A story from its mounting until it is taken away, however often it renders between. */
interface Showing {
  readonly signal: AbortSignal
  time: Time | undefined
  readonly release: () => void
}

/** A page has one clock at a time. */
let current: Showing | undefined

function end(showing: Showing | undefined): void {
  if (!showing || showing !== current) return
  current = undefined
  showing.release()
  showing.time?.restore()
}

function begin({ parameters, abortSignal: signal }: LoaderContext): Showing {
  end(current)
  const time = startClock(parameters.time as TimeParameter | undefined)
  const showing = { signal, time, release: keepOwnWaitReal() }
  signal.addEventListener('abort', () => end(showing))
  current = showing
  return showing
}

function timeOf(showing: Showing): Time {
  if (showing === current) showing.time ??= freeze()
  if (showing.time) return showing.time
  throw new StilltimeError('TEST_ENDED', '`time` was used after its story had ended. Await the work in `play`.')
}

function enter(context: LoaderContext): void {
  if (context.abortSignal.aborted) return
  const showing = current?.signal === context.abortSignal ? current : begin(context)
  // Storybook copies and serialises a context, which must not start a clock.
  const enumerable = showing.time !== undefined
  Object.defineProperty(context, 'time', { get: () => timeOf(showing), enumerable, configurable: true })
}

/** user-event, the renderers and the add-ons yield with these, from the same built file as the story's own code. */
function roleOf({ kind, delayMs }: TimerCall): WaitRole | undefined {
  const isYield = kind === 'setTimeout' && delayMs <= 0
  return isYield && current?.time && controlsOf(current.time).mode === 'manual' ? 'pause' : undefined
}

/** Gives each story the clock that its `parameters.time` asks for. Put it first in the `loaders` of the preview. */
export function timeLoader(context: LoaderContext): Promise<void> | undefined {
  if (context.viewMode !== 'docs') return void enter(context)
  return queueStory(context.id, context.parameters.time, context.abortSignal).then(() => enter(context))
}

// Before any story loads, so that a reference which its modules save follows every clock.
install()
supportFrameworks(globalThis)
supportTestingLibrary(globalThis, roleOf)
supportWebWorkers()
