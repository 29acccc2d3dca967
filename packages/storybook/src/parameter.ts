import { type Defaults, freeze, StilltimeError, type Time, travel, type When } from '@stilltime/core'
import { show } from '@stilltime/core/adapter'

/** What `parameters.time` takes: a time, or `now` with a clock's options. `false` turns off one that is inherited. */
export type TimeParameter = When | Defaults | false | null

function isOptions(parameter: unknown): parameter is Defaults {
  return typeof parameter === 'object' && Object.getPrototypeOf(parameter) === Object.prototype
}

/** Starts the clock that a story's parameter asks for, if it asks for one. */
export function startClock(parameter: TimeParameter | undefined): Time | undefined {
  if (parameter === undefined || parameter === null || parameter === false) return undefined
  if (!isOptions(parameter)) return freeze(parameter)
  const { now, running = false, ...options } = parameter
  if (typeof running === 'boolean') return (running ? travel : freeze)(now, options)
  throw new StilltimeError('INVALID_OPTION', `The option \`running\` cannot be ${show(running)}. Use true or false.`)
}
