import { X509Certificate } from 'node:crypto'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { rootCertificates } from 'node:tls'
import { projectPath } from '../files.ts'
import type { RunRecord } from '../probe/records.ts'

const MAX_FILE_BYTES = 500_000
const MAX_FILES_SEARCHED = 20_000
const CERTIFICATE_FILE = /\.(?:pem|crt|cert?|der|ca|key|[cm]?[jt]sx?|json|ya?ml|txt)$|^[^.]+$/i
/** One line of PEM, from the end, where the signature makes it unlike any other certificate's. */
const LINE_LENGTH = 64

/** A certificate that the suite gives to TLS, which checks it by the real time. */
export interface Certificate {
  /** In base64. */
  readonly der: string
  readonly subject: string
  readonly expiresMs: number
  /** The test files that use it. Undefined for a use outside any. */
  readonly usedBy: readonly (string | undefined)[]
  /** Whether it was only ever seen at the other end of a connection. */
  readonly isPeers: boolean
  /** Where the project keeps it, if that was found. */
  readonly source?: { readonly file: string; readonly line: number | undefined; readonly isFirst: boolean } | undefined
}

/** The certificates in a run's records that are good now and will not be at `untilMs`. */
export function expiringCertificates(records: readonly RunRecord[], nowMs: number, untilMs: number): Certificate[] {
  const uses = records.filter((entry) => entry.type === 'certificate')
  const publicRoots = uses.length > 0 ? rootCertificates.join('').replace(/\s/g, '') : ''
  return [...new Set(uses.map((use) => use.der))].flatMap((der) => {
    const { subject, validTo } = new X509Certificate(Buffer.from(der, 'base64'))
    const expiresMs = Date.parse(validTo)
    if (expiresMs <= nowMs || expiresMs > untilMs || publicRoots.includes(der)) return []
    const own = uses.filter((use) => use.der === der)
    const usedBy = [...new Set(own.map((use) => use.file))]
    const name = /^CN=.*/m.exec(subject ?? '')?.[0] ?? subject?.split('\n').join(', ') ?? 'with no name'
    return { der, subject: name, expiresMs, usedBy, isPeers: own.every((use) => use.isPeers) }
  })
}

function* projectFiles(): Generator<string> {
  const folders = [process.cwd()]
  let count = 0
  for (const folder of folders) {
    for (const entry of orNothing(() => readdirSync(folder, { withFileTypes: true })) ?? []) {
      if (entry.isDirectory() && !['node_modules', '.git'].includes(entry.name)) folders.push(join(folder, entry.name))
      if (!entry.isFile() || !CERTIFICATE_FILE.test(entry.name)) continue
      if (++count > MAX_FILES_SEARCHED) return
      yield join(folder, entry.name)
    }
  }
}

/** A file that cannot be read holds no fixture. */
function orNothing<Value>(read: () => Value): Value | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}

/** Adds where each is kept. One that came only from a peer, and is not in the project, is someone else's and is left out. */
export function withSources(certificates: readonly Certificate[]): Certificate[] {
  const sources = new Map<Certificate, Certificate['source']>()
  for (const path of projectFiles()) {
    if (sources.size === certificates.length) break
    const bytes = orNothing(() => (statSync(path).size < MAX_FILE_BYTES ? readFileSync(path) : undefined))
    for (const certificate of certificates.filter((candidate) => !sources.has(candidate))) {
      const { der } = certificate
      const start = (Math.floor(der.length / LINE_LENGTH) - 1) * LINE_LENGTH
      const index = bytes?.indexOf(der.slice(start, start + LINE_LENGTH)) ?? -1
      if (!bytes || (index < 0 && !bytes.includes(Buffer.from(der, 'base64')))) continue
      const before = bytes.toString('latin1', 0, Math.max(0, bytes.lastIndexOf('-----BEGIN', index)))
      sources.set(certificate, {
        file: projectPath(path),
        line: index < 0 ? undefined : before.split('\n').length,
        isFirst: orNothing(() => new X509Certificate(bytes).raw.toString('base64')) === der,
      })
    }
  }
  return certificates
    .map((certificate) => ({ ...certificate, source: sources.get(certificate) }))
    .filter(({ source, isPeers }) => source || !isPeers)
}
