// Bundled with the engine into the script that runs in every frame and worker, before their own.
import { freeze, install, real, type Time, travel } from '@stilltime/core'
import { controlsOf, pageControlsOf } from '@stilltime/core/adapter'
import { failureOf } from './failure.ts'
import { finishAnimations } from './finish-animations.ts'
import { AGENT_KEY, type Agent, type Failure, type Order, type SharedClock, type TimePassed } from './protocol.ts'
import { supportWebWorkers } from './web-workers.ts'
import { serveParent } from './worker-side.ts'

/** The function whose body is this script. */
declare const stilltimeAgent: () => void

/** Oldest first. As in the test, a timer stays with the clock under which it was set. */
const clocks: { readonly id: number; readonly time: Time }[] = []
let lastSerial = 0

const matchMedia = Reflect.get(globalThis, 'matchMedia')

/** With scripts disabled, there is no task for an advance to wait on. */
const hasTasks = (): boolean => !matchMedia?.call(globalThis, '(scripting: none)')?.matches

function standAt(clock: SharedClock): void {
  const { id, speed, zone, locale, timers, webWorkers } = clock
  const date = new Date(Math.floor(clock.epochMs + (real.now() - clock.realMs) * speed))
  const current = clocks.at(-1)
  if (current?.id === id) {
    const controls = controlsOf(current.time)
    if (controls.mode !== timers) controls.setMode(timers)
    current.time.set(date)
    current.time.setZone(zone)
    current.time.setLocale(locale)
    return
  }
  const options = { zone, locale, timers, webWorkers }
  clocks.push({ id, time: speed > 0 ? travel(date, { ...options, speed }) : freeze(date, options) })
}

/** A timer that throws does not hold this realm back from the others. Gives the first error. */
async function pass(time: Time, { how, ms }: TimePassed): Promise<Failure | undefined> {
  const controls = pageControlsOf(time)
  const endMs = controls.advancedMs + ms
  let failure: Failure | undefined
  for (let step = time[how](ms); ; step = time.advance(Math.max(0, endMs - controls.advancedMs))) {
    try {
      await step
      return failure
    } catch (error) {
      const found = failureOf(error)
      if (found.code === 'TEST_ENDED') return undefined
      failure ??= found
      if (found.code === 'LOOP_LIMIT' || found.code === 'CLOCK_ENDED') return failure
    }
  }
}

async function carryOut({ clock, passed }: Order): Promise<Failure | undefined> {
  try {
    while ((clocks.at(-1)?.id ?? 0) > (clock?.id ?? 0)) clocks.pop()?.time.restore()
    if (!clock) return undefined
    const current = clocks.at(-1)
    let failure: Failure | undefined
    if (passed && current?.id === clock.id) {
      if (hasTasks()) failure = await pass(current.time, passed)
      else current.time.advanceSync(passed.ms)
    }
    standAt(clock)
    return failure
  } catch (error) {
    return failureOf(error)
  }
}

const agent: Agent = {
  async follow(order) {
    if (order.serial <= lastSerial) return undefined
    lastSerial = order.serial
    return carryOut(order)
  },
  async status() {
    const time = clocks.at(-1)?.time
    return time && hasTasks() ? pageControlsOf(time).status() : {}
  },
  pending() {
    const time = clocks.at(-1)?.time
    return time ? [...time.pending(), ...pageControlsOf(time).held()] : []
  },
  halt() {
    const time = clocks.at(-1)?.time
    return time && pageControlsOf(time).halt()
  },
  finishAnimations: () => finishAnimations(Reflect.get(globalThis, 'document')),
  serveParent: (url, first) => serveParent(agent, url, first),
}

if (!(Symbol.for(AGENT_KEY) in globalThis)) {
  Object.defineProperty(globalThis, Symbol.for(AGENT_KEY), { value: agent })
  install()
  supportWebWorkers(() => `(${stilltimeAgent})()`)
}
