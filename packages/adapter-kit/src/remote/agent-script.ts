import { AGENT_BUNDLE } from './agent-bundle.ts'

/** The script that gives a frame or worker its agent. It can read its own text, to pass it on to workers. */
export function agentScript(): string {
  return `(function stilltimeAgent() {${AGENT_BUNDLE}})()`
}
