import { createClock, freeze, StilltimeError, type Time, type TimeOptions, travel, type When } from '@stilltime/core'
import { checkClock, controlsOf, currentScope, currentTime, openScope } from '@stilltime/core/adapter'
import type { Block } from './blocks.ts'
import { forwardingTime } from './forwarding-time.ts'
import { findHost, requireHost, type Setup } from './host.ts'
import { pastStaleMocks } from './starters.ts'

/** A `Date` or a Moment can be changed between the call and the tests. */
function copyOf(when: unknown): unknown {
  if (Array.isArray(when)) return when.map(copyOf)
  if (Object.prototype.toString.call(when) === '[object Date]') return new Date(Number(when))
  const { clone } = Object(when) as { clone?: unknown }
  return typeof clone === 'function' ? clone.call(when) : when
}

/** A clock that touches no global, with the time, zone and locale that the block's tests will start on. */
function preview(block: Block): Time {
  const scope = openScope('test', block.nearestScope())
  try {
    const time = block.startClock(scope)
    return createClock(time?.now(), { zone: time?.zone, locale: time && (controlsOf(time).locale ?? 'system') })
  } finally {
    scope.close()
  }
}

function callingTestsClock(caller: string, startPreview: () => Time): Time {
  let previewed: Time | undefined
  return forwardingTime({
    locate: (purpose) => {
      // Throws in a test that timed out and runs on, whose scope would otherwise resolve to a later test's.
      if (purpose !== 'read') currentTime()
      const scope = currentScope()
      return { place: scope ?? globalThis, time: findHost()?.collecting() ? undefined : scope?.time(globalThis) }
    },
    otherwise: (purpose, method) => {
      if (purpose === 'read' && findHost()?.collecting()) {
        previewed ??= startPreview()
        return previewed
      }
      throw new StilltimeError(
        'NO_CLOCK',
        `The handle from ${caller} means the calling test's clock, and time.${method} was used where there is none. ` +
          'Use it in a test or a hook of the same block.',
      )
    },
  })
}

function useTime(caller: string, setup: Setup, running: boolean, when?: When, options?: TimeOptions): Time {
  const start = running ? travel : freeze
  const host = requireHost(caller, setup)
  const block = host.collecting()
  if (!block) {
    const now = (): Time => start(when, options)
    return currentScope()?.kind === 'block' ? pastStaleMocks(host, now) : now()
  }
  // A function may depend on what is not there yet, and is called for each test.
  checkClock(typeof when === 'function' ? undefined : when, options, running)
  const [keptWhen, keptOptions] = [copyOf(when) as When | undefined, options && { ...options }]
  block.steps.push(() => start(keptWhen, keptOptions))
  return callingTestsClock(caller, () => preview(block))
}

/** An adapter's `useFrozenTime`. */
export function useFrozenTime(setup: Setup, when?: When, options?: TimeOptions): Time {
  return useTime('useFrozenTime()', setup, false, when, options)
}

/** An adapter's `useRunningTime`. */
export function useRunningTime(setup: Setup, when?: When, options?: TimeOptions): Time {
  return useTime('useRunningTime()', setup, true, when, options)
}
