// Runs in every frame, before the frame's own scripts.
import { freeze, install, real, StilltimeError, type Time, travel } from '@stilltime/core'
import { keepPlaywrightsTimersReal } from '../playwright-internals/in-page.ts'
import { measureCookiesBy } from './document-cookie.ts'
import { AGENT_KEY, type Agent, type Failure, type Order, type SharedClock, type TimePassed } from './protocol.ts'

/** Oldest first. As in the test, a timer stays with the clock under which it was set. */
const clocks: { readonly id: number; readonly time: Time }[] = []
let lastSerial = 0

function failureOf(error: unknown): Failure {
  if (error instanceof StilltimeError) return { code: error.code, text: error.message }
  return { code: undefined, text: (error instanceof Error && error.stack) || String(error) }
}

function standAt(clock: SharedClock | undefined): void {
  while ((clocks.at(-1)?.id ?? 0) > (clock?.id ?? 0)) clocks.pop()?.time.restore()
  if (!clock) return
  const { id, speed, zone, timers } = clock
  const nowMs = Math.floor(clock.epochMs + (real.now() - clock.realMs) * speed)
  const current = clocks.at(-1)
  if (current?.id === id) {
    current.time.set(new Date(nowMs))
    current.time.setZone(zone)
    return
  }
  const date = new Date(nowMs)
  clocks.push({ id, time: speed > 0 ? travel(date, { zone, timers, speed }) : freeze(date, { zone, timers }) })
}

/** A timer that throws does not hold this frame back from the others. Gives the first error. */
async function pass(time: Time, { how, ms }: TimePassed): Promise<Failure | undefined> {
  // With scripts disabled there is no timer, and no task for an advance to wait on either.
  if (time.pending().length === 0) return void time.advanceSync(ms)
  const endMs = time.monotonic() + ms
  let failure: Failure | undefined
  for (let step = time[how](ms); ; step = time.advance(Math.max(0, endMs - time.monotonic()))) {
    try {
      await step
      return failure
    } catch (error) {
      failure ??= failureOf(error)
      if (error instanceof StilltimeError) return failure
    }
  }
}

async function carryOut({ clock, passed }: Order): Promise<Failure | undefined> {
  const current = clocks.at(-1)
  try {
    const failure = passed && current && current.id === clock?.id ? await pass(current.time, passed) : undefined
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
  pending: () => clocks.at(-1)?.time.pending() ?? [],
}

if (!(Symbol.for(AGENT_KEY) in globalThis)) {
  Object.defineProperty(globalThis, Symbol.for(AGENT_KEY), { value: agent })
  keepPlaywrightsTimersReal()
  install()
  measureCookiesBy(() => clocks.at(-1)?.time.now().getTime())
}
