import { createClock, freeze, StilltimeError, type Time, type TimeOptions, travel, type When } from '@stilltime/core'
import { checkClock, currentScope, currentTime } from '@stilltime/core/adapter'
import { createHandle } from './handle.ts'
import { findHost, requireHost, type Setup } from './host.ts'

function callingTestsClock(caller: string, preview: () => Time): Time {
  let previewed: Time | undefined
  return createHandle({
    locate: (purpose) => {
      // Throws in a test that timed out and runs on, whose scope would otherwise resolve to a later test's.
      if (purpose !== 'read') currentTime()
      const scope = currentScope()
      return { place: scope ?? globalThis, time: findHost()?.collecting() ? undefined : scope?.time(globalThis) }
    },
    otherwise: (purpose, method) => {
      if (purpose === 'read' && findHost()?.collecting()) {
        previewed ??= preview()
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
  const block = requireHost(caller, setup).collecting()
  if (!block) return start(when, options)
  checkClock(when, options, running)
  block.steps.push(() => start(when, options))
  return callingTestsClock(caller, () => createClock(when, options?.zone ? { zone: options.zone } : {}))
}

/** An adapter's `useFrozenTime`. */
export function useFrozenTime(setup: Setup, when?: When, options?: TimeOptions): Time {
  return useTime('useFrozenTime()', setup, false, when, options)
}

/** An adapter's `useRunningTime`. */
export function useRunningTime(setup: Setup, when?: When, options?: TimeOptions): Time {
  return useTime('useRunningTime()', setup, true, when, options)
}
