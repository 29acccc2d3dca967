import { setNative } from './faketime-variables.ts'
import { type Environment, nodeModule } from './node.ts'
import { preloadOption } from './preload.ts'
import { TIMELINE_KEY, type Timeline } from './timeline.ts'
import { copyEnvironment, shellVariables } from './windows.ts'

// These can set NODE_OPTIONS for the next program without a Node process in between to put the preload back.
const SHELL = /(?:^|\/)(?:(?:a|ba|da|k|z)?sh|env|make)$|\.(?:ba)?sh$/

/** The variables with which `program`, and every Node process under it, is on a timeline. */
export function environmentOn(timeline: Timeline, base: Environment, program: string): Environment {
  const env: Environment = {
    ...copyEnvironment(base),
    ...shellVariables(program),
    [TIMELINE_KEY]: JSON.stringify(timeline),
  }
  const given = env.NODE_OPTIONS ?? ''
  const preload = preloadOption()
  if (!given.includes(preload)) {
    // First, so that other preloads see the time. But under Yarn's Plug'n'Play no package loads before Yarn's own.
    env.NODE_OPTIONS = (given.includes('.pnp.') ? `${given} ${preload}` : `${preload} ${given}`).trim()
  }
  if (timeline.tz) env.TZ ??= timeline.tz
  setNative(env, timelineIn(base)?.native, timeline.native)
  if (timeline.relayFolder && env.PATH && SHELL.test(program)) {
    const { delimiter } = nodeModule('path')
    const others = env.PATH.split(delimiter).filter((folder) => folder !== timeline.relayFolder)
    env.PATH = [timeline.relayFolder, ...others].join(delimiter)
  }
  return env
}

/** The timeline that some variables carry, if any. */
export function timelineIn(env: Environment): Timeline | undefined {
  const text = env[TIMELINE_KEY]
  return text ? (JSON.parse(text) as Timeline) : undefined
}
