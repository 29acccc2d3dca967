import { type Agent, type Answer, MESSAGE_KEY, type Order, type Question, takeMessage } from './protocol.ts'

type Callable = (...args: unknown[]) => unknown

interface WorkerScope extends EventTarget {
  postMessage(message: unknown): void
  close(): void
  XMLHttpRequest: { prototype: object }
  MessageEvent: new (type: string, init: object) => Event
}

const scope = globalThis as unknown as WorkerScope

/** The worker was started from a blob. This makes it look, and resolve addresses, as if from its own script. */
function standAt(url: string): void {
  const resolved = (address: unknown): unknown =>
    typeof address === 'string' && URL.canParse(address, url) ? new URL(address, url).href : address
  const resolving = (holder: object, key: string, isAddress: (index: number) => boolean): void => {
    const native: Callable | undefined = Reflect.get(holder, key)
    if (!native) return
    const given = (args: unknown[]): unknown[] => args.map((arg, index) => (isAddress(index) ? resolved(arg) : arg))
    const traps: ProxyHandler<Callable> = {
      apply: (target, self, args) => Reflect.apply(target, self, given(args)),
      construct: (target, args, newTarget) => Reflect.construct(target, given(args), newTarget),
    }
    Reflect.set(holder, key, new Proxy(native, traps))
  }
  for (const key of ['fetch', 'Request', 'WebSocket', 'EventSource', 'Worker']) {
    resolving(scope, key, (index) => index === 0)
  }
  resolving(scope, 'importScripts', () => true)
  resolving(scope.XMLHttpRequest.prototype, 'open', (index) => index === 1)
  for (const key of ['add', 'put', 'match', 'matchAll', 'delete']) {
    resolving(Reflect.get(scope, 'Cache')?.prototype ?? {}, key, (index) => index === 0)
  }

  const place = new URL(url)
  const location: object = Reflect.get(scope, 'location')
  for (const key of ['href', 'origin', 'protocol', 'host', 'hostname', 'port', 'pathname', 'search', 'hash'] as const) {
    Object.defineProperty(location, key, { value: place[key] })
  }
  Object.defineProperty(location, 'toString', { value: () => url })
}

/** Answers the questions that come among this worker's messages. Call before its own script runs. */
export function serveParent(agent: Agent, url: string, first: Order): void {
  const { postMessage, close, MessageEvent } = scope
  const say = (answer: Answer): void => postMessage.call(scope, { [MESSAGE_KEY]: answer })
  /** What has come while time was passing here. It was sent after that time had passed. */
  const waiting: Array<Question | Event> = []

  async function work(): Promise<void> {
    for (let next = waiting[0]; next; waiting.shift(), next = waiting[0]) {
      if (next instanceof Event) scope.dispatchEvent(next)
      else say(next.order ? { failure: await agent.follow(next.order) } : { status: await agent.status() })
    }
  }

  scope.addEventListener('message', (event) => {
    if (!event.isTrusted) return
    const question = takeMessage<Question>(event)
    if (!question && waiting.length === 0) return
    event.stopImmediatePropagation()
    const { data, ports } = event as unknown as { data: unknown; ports: unknown[] }
    if (waiting.push(question ?? new MessageEvent('message', { data, ports: [...ports] })) === 1) void work()
  })
  scope.close = () => {
    say({ isClosed: true })
    close.call(scope)
  }
  standAt(url)
  void agent.follow(first)
}
