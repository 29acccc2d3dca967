const LOOPBACK = /^(?:(?:.+\.)?localhost|127\.0\.0\.1|0\.0\.0\.0|\[::1?\])$/

/** An address as a URL, if it is one of HTTP. */
export function httpUrl(address: unknown): URL | undefined {
  const url = typeof address === 'string' && URL.canParse(address) ? new URL(address) : undefined
  return url && /^https?:$/.test(url.protocol) ? url : undefined
}

/** An origin, with `*` for the many names under which one port of this machine is reached. */
function keyOf({ protocol, hostname, port }: URL): string {
  return `${protocol}//${LOOPBACK.test(hostname) ? '*' : hostname}${port && `:${port}`}`
}

/** A set of origins. Addresses that are not HTTP are never in it. */
export class Origins {
  private readonly keys: ReadonlySet<string>

  constructor(addresses: readonly (string | undefined)[] = []) {
    this.keys = new Set(addresses.flatMap((address) => httpUrl(address) ?? []).map(keyOf))
  }

  has(address: string): boolean {
    const url = httpUrl(address)
    return url !== undefined && this.keys.has(keyOf(url))
  }

  /** Wildcards that match every URL in the set, and some others. */
  patterns(): string[] {
    return [...this.keys].map((key) => `${key}/*`)
  }
}
