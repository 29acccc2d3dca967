import { StilltimeError, type Time } from '@stilltime/core'
import { allowWebWorkers, currentTime, follow, onClocksChanged, pageControlsOf } from '@stilltime/core/adapter'
import { AGENT_KEY, type Order, type TimePassed } from './protocol.ts'
import { Relay } from './relay.ts'
import { soonest } from './soonest.ts'
import { type WebWorker, WorkerLink } from './worker-link.ts'

interface WorkerClass {
  new (...args: unknown[]): WebWorker
  readonly prototype: { terminate(): void }
}

const SUPPORTED = Symbol.for('stilltime.webWorkers')

function blobOf(text: string): string {
  return URL.createObjectURL(new Blob([text], { type: 'text/javascript' }))
}

/** Code often revokes a blob as soon as it has started a worker from it, which is before ours would load it. */
function copyOfBlob(url: string): string {
  const request = new (Reflect.get(globalThis, 'XMLHttpRequest'))()
  request.open('GET', url, false)
  request.send()
  return blobOf(request.responseText)
}

/** Undefined for a script that the browser is going to refuse in its own words. */
function addressOf(script: unknown): URL | undefined {
  const { href } = Reflect.get(globalThis, 'location')
  const base = Reflect.get(globalThis, 'document')?.baseURI ?? href
  const url = URL.canParse(String(script), base) ? new URL(String(script), base) : undefined
  return url?.protocol === 'data:' || url?.origin === Reflect.get(globalThis, 'origin') ? url : undefined
}

function refusedByPolicy(): StilltimeError {
  return new StilltimeError(
    'UNSUPPORTED',
    "A worker did not start. `webWorkers` loads it through a `blob:` script, which the page's content security policy " +
      "forbids. Add `blob:` to `worker-src` and `script-src`, set Playwright's `bypassCSP: true`, or turn `webWorkers` off.",
  )
}

/** The dedicated workers of this realm, as one follower of each clock that has `webWorkers`. */
class WebWorkers {
  private readonly agentScript: () => string
  private readonly relay = new Relay()
  private readonly links = new Map<WebWorker, WorkerLink>()
  private readonly followed = new WeakSet<Time>()
  private time: Time | undefined
  private agentUrl: string | undefined
  private isInPlace = false
  private isRefused = false

  constructor(agentScript: () => string) {
    this.agentScript = agentScript
  }

  followCurrentClock(): void {
    const current = currentTime()
    const time = current && pageControlsOf(current).webWorkers ? current : undefined
    this.time = time
    // Nobody could be told of a failure here, and the next move meets it again.
    this.update()?.catch(() => {})
    if (!time || this.followed.has(time)) return
    this.followed.add(time)
    if (!this.isInPlace) this.replaceWorker()
    follow(time, {
      name: 'the web workers',
      moved: ({ how }) => {
        if (this.time !== time) return undefined
        if (how === 'set' || !this.isRefused) return this.update(how === 'set' ? undefined : how)
        this.isRefused = false
        throw refusedByPolicy()
      },
      hasStatus: () => this.time === time && this.links.size > 0,
      status: async () => soonest(await Promise.all([...this.links.values()].map((link) => link.status()))),
    })
  }

  private update(how?: TimePassed['how']): Promise<unknown> | undefined {
    const order = this.relay.next(this.time, how)
    if (!order || this.links.size === 0) return undefined
    return Promise.all([...this.links.values()].map((link) => link.send(order)))
  }

  private replaceWorker(): void {
    this.isInPlace = true
    ;(globalThis as unknown as EventTarget).addEventListener('securitypolicyviolation', (event) => {
      const { blockedURI, effectiveDirective, disposition } = event as unknown as Record<string, string>
      if (
        this.time &&
        this.agentUrl &&
        `${disposition} ${effectiveDirective} ${blockedURI}` === 'enforce worker-src blob'
      ) {
        this.isRefused = true
      }
    })
    const Native: WorkerClass = Reflect.get(globalThis, 'Worker')
    const construct = (_: unknown, args: unknown[], newTarget: CallableFunction): object => {
      const start = (script: unknown): WebWorker => Reflect.construct(Native, [script, ...args.slice(1)], newTarget)
      const url = this.time && args.length > 0 ? addressOf(args[0]) : undefined
      const isModule = (args[1] as { type?: unknown } | undefined)?.type === 'module'
      return url ? this.start(url, isModule, start) : Reflect.construct(Native, args, newTarget)
    }
    const Worker = new Proxy(Native, { construct })
    Object.assign(globalThis, { Worker })
    Object.assign(Native.prototype, { constructor: Worker })
    Native.prototype.terminate = new Proxy(Native.prototype.terminate, {
      apply: (terminate, worker) => {
        this.links.get(worker)?.drop()
        return terminate.call(worker)
      },
    })
  }

  /** Starts a worker from a script that loads the agent, gives it the time, and then loads the one that was asked for. */
  private start(url: URL, isModule: boolean, start: (script: string) => WebWorker): WebWorker {
    const first: Order = { ...this.relay.order, passed: undefined }
    this.agentUrl ??= blobOf(this.agentScript())
    const own = [
      blobOf(`globalThis[Symbol.for('${AGENT_KEY}')].serveParent(${JSON.stringify(url)}, ${JSON.stringify(first)})`),
      url.protocol === 'blob:' ? copyOfBlob(url.href) : url.href,
    ]
    const scripts = [this.agentUrl, ...own].map((script) => JSON.stringify(script))
    const loader = blobOf(
      scripts.map((script) => (isModule ? `import ${script}` : `importScripts(${script})`)).join('\n'),
    )
    const worker = start(loader)
    const onGone = (): void => {
      this.links.delete(worker)
      for (const blob of [loader, ...own]) URL.revokeObjectURL(blob)
    }
    this.links.set(worker, new WorkerLink(worker, url.href, onGone))
    return worker
  }
}

/** Makes the option `webWorkers` work in this realm. Until a clock has it, nothing is patched. */
export function supportWebWorkers(agentScript: () => string): void {
  if (SUPPORTED in globalThis) return
  Object.defineProperty(globalThis, SUPPORTED, { value: true })
  allowWebWorkers()
  if (!('Worker' in globalThis)) return
  const workers = new WebWorkers(agentScript)
  onClocksChanged(() => workers.followCurrentClock())
}
