/** agent.ts with the engine inside it, since a frame can import nothing. The build puts it here. */
export const AGENT_BUNDLE: string = ''
