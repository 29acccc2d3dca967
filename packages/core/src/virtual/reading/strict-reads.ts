import { captureAllFrames } from '../../runtime/call-stack.ts'
import { type Frame, scriptNameOf, scriptOf } from '../../runtime/scripts.ts'
import { StilltimeError } from '../../values/errors.ts'
import type { FileRule } from '../settings.ts'
import type { Sites } from '../timers/sites.ts'

const PLACES_KEPT = 10

interface Breach {
  readonly api: string
  /** The line of a strict file that led to the read. */
  readonly site: Frame
  /** The line that read, if that is another. */
  readonly reader: Frame | undefined
  count: number
}

/** The reads that `strict: { in }` forbids. They are told at the end, since the code could catch an error. */
export class StrictReads {
  private readonly ruleFor: (file: string) => FileRule
  private readonly breaches = new Map<string, Breach>()
  private unlisted = 0

  constructor(ruleFor: (file: string) => FileRule) {
    this.ruleFor = ruleFor
  }

  note(api: string, entry: object): void {
    const callers = captureAllFrames(entry).filter((frame) => scriptOf(frame).role === 'calls')
    const site = this.strictFrameIn(callers)
    if (!site) return
    const place = `${scriptNameOf(site)}:${site.getLineNumber()}`
    const known = this.breaches.get(place)
    if (known) known.count++
    else if (this.breaches.size === PLACES_KEPT) this.unlisted++
    else this.breaches.set(place, { api, site, reader: site === callers[0] ? undefined : callers[0], count: 1 })
  }

  failure(sites: Sites): StilltimeError | undefined {
    if (this.breaches.size === 0) return undefined
    const places = [...this.breaches.values()].map(
      ({ api, site, reader, count }) =>
        `  ${api}, from ${sites.describe(site)}${reader ? `, through ${sites.describe(reader)}` : ''}` +
        (count > 1 ? ` (${count} times)` : ''),
    )
    const lines = [
      'Code that `strict` covers read the global clock:',
      ...places,
      ...(this.unlisted > 0 ? [`  and ${this.unlisted} more`] : []),
      "Read the time through the injected `Clock`. To allow a file its reads, add '!' and its path to `strict.in`.",
    ]
    return new StilltimeError('STRICT_READ', lines.join('\n'))
  }

  private strictFrameIn(callers: readonly Frame[]): Frame | undefined {
    for (const frame of callers) {
      const { file, author } = scriptOf(frame)
      // What a runner does on the way, such as compiling an import, is its own affair.
      if (author === 'platform' && !/^(node|ext):/.test(file)) return undefined
      const rule = author === 'project' ? this.ruleFor(file) : 'as its caller'
      if (rule !== 'as its caller') return rule === 'strict' ? frame : undefined
    }
    return undefined
  }
}
