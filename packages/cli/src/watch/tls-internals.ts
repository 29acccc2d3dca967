import type { DetailedPeerCertificate, TLSSocket } from 'node:tls'

const PEM = /-----BEGIN (?:TRUSTED )?CERTIFICATE-----([^-]+)-----END/g
/** More than this in one text is a list of public authorities, in which some are always about to expire. */
const MAX_IN_A_FIXTURE = 10

interface NativeContext {
  getCertificate?(): Buffer | null
  getIssuer?(): Buffer | null
}

/** Called with a certificate in base64. `isPeers` if it came from the other end of a connection. */
type Listener = (der: string, isPeers: boolean) => void

function watchContexts(tls: typeof import('node:tls'), listener: Listener): void {
  // Every way to give TLS a certificate ends at this native class, whichever function a library saved.
  const { SecureContext } = tls as unknown as { SecureContext: new () => { context: object } }
  const prototype = Object.getPrototypeOf(new SecureContext().context)
  for (const name of ['setCert', 'addCACert', 'loadPKCS12']) {
    const native = prototype[name]
    if (typeof native !== 'function') throw new Error(`this Node's TLS context has no ${name}`)
    prototype[name] = function (this: NativeContext, ...args: [Buffer | string]) {
      const result = native.apply(this, args)
      const found =
        name === 'loadPKCS12'
          ? [this.getCertificate?.(), this.getIssuer?.()].flatMap((der) => der?.toString('base64') ?? [])
          : [...Buffer.from(args[0]).toString('latin1').matchAll(PEM)].map(([, body = '']) => body.replace(/\s/g, ''))
      if (found.length <= MAX_IN_A_FIXTURE) for (const der of found) listener(der, false)
      return result
    }
  }
}

/** A server that is not Node, or an authority from NODE_EXTRA_CA_CERTS, shows only in a connection. */
function watchPeers(tls: typeof import('node:tls'), listener: Listener): void {
  const { prototype } = tls.TLSSocket
  Object.defineProperty(prototype, 'emit', {
    configurable: true,
    writable: true,
    value: function emit(this: TLSSocket, ...args: [event: string]): boolean {
      let link: DetailedPeerCertificate | undefined =
        args[0] === 'secureConnect' && this.authorized ? this.getPeerCertificate(true) : undefined
      for (; link?.raw; link = link.issuerCertificate === link ? undefined : link.issuerCertificate) {
        listener(link.raw.toString('base64'), true)
      }
      return Object.getPrototypeOf(prototype).emit.apply(this, args)
    },
  })
}

/** Reports each certificate that TLS is given or accepts in this thread. Throws if Node's private parts have changed. */
export function watchCertificates(listener: Listener): void {
  const tls = process.getBuiltinModule('node:tls')
  watchContexts(tls, listener)
  watchPeers(tls, listener)
}
