// What it takes to have frames and web workers follow a clock. It is large, so only adapters in or around a browser load it.
import { agentScript } from './remote/agent-script.ts'
import { supportWebWorkers as supportWith } from './remote/web-workers.ts'

export { errorOf } from './remote/failure.ts'
export { AGENT_KEY, type Failure, type Order, type SharedClock, type TimePassed } from './remote/protocol.ts'
export { Relay } from './remote/relay.ts'
export { soonest } from './remote/soonest.ts'
export { agentScript }

/** Makes the option `webWorkers` work in this page. */
export function supportWebWorkers(): void {
  supportWith(agentScript)
}
