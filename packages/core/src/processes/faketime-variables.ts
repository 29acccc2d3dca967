import type { Environment } from './node.ts'
import { nodeModule } from './node.ts'
import type { NativeAddress } from './timeline.ts'

/** Has libfaketime read its file every time, and leave timers and file times real. */
export const SETTINGS: Environment = {
  FAKETIME_NO_CACHE: '1',
  FAKETIME_DONT_FAKE_MONOTONIC: '1',
  // The other formats are read in each program's own zone.
  FAKETIME_FMT: '%s',
  NO_FAKE_STAT: '1',
  // All programs count from one start.
  FAKETIME_DONT_RESET: '1',
}

/** Left on, this mend for some versions of glibc has every timed wait on the monotonic clock return at once. */
const MONOTONIC_FIX = 'FAKETIME_FORCE_MONOTONIC_FIX'

/** The names under which Node runs. It has shims of its own, and has to know the real time, so the library skips it. */
function nodeNames(): string[] {
  return [...new Set(['node', 'nodejs', nodeModule('path').basename(nodeModule('process').execPath)])]
}

/** Whether the library, and so not Node's shims, is to give this process its time. */
export function isShiftedByFaketime({ library }: NativeAddress): boolean {
  const { env, argv0 } = nodeModule('process')
  const isSkipped = env.FAKETIME_SKIP_CMDS?.split(',').includes(nodeModule('path').basename(argv0))
  return env.LD_PRELOAD?.includes(library) === true && !isSkipped
}

/** Takes out of `env` what `was` put there, and puts in what leads a program to `address`. */
export function setNative(env: Environment, was: NativeAddress | undefined, address: NativeAddress | undefined): void {
  const own = address ?? was
  if (!own) return
  const variables = {
    ...SETTINGS,
    FAKETIME_TIMESTAMP_FILE: own.path,
    FAKETIME_SHARED: own.shared,
    FAKETIME_SKIP_CMDS: nodeNames().join(),
    LD_PRELOAD: [
      address?.library,
      ...(env.LD_PRELOAD ?? '').split(/[: ]/).filter((path) => !/libfaketime/.test(path) && path !== own.library),
    ]
      .filter(Boolean)
      .join(':'),
    // It would win over the file.
    FAKETIME: '',
  }
  for (const [name, value] of Object.entries(variables)) {
    if (value && (address || name === 'LD_PRELOAD')) env[name] = value
    else delete env[name]
  }
  if (address) env[MONOTONIC_FIX] ||= '0'
  // A TZ that is not the machine's was chosen for this program.
  if (address?.tz && [undefined, address.machineTz, was?.tz].includes(env.TZ)) env.TZ = address.tz
}

/** A zone's id as TZ has it, in which an offset counts westwards. */
export function posixZone(zoneId: string | undefined): string | undefined {
  const [, sign, offset] = /^([+-])([\d:]+)$/.exec(zoneId ?? '') ?? []
  return offset ? `<${sign}${offset.replaceAll(':', '')}>${sign === '+' ? '-' : '+'}${offset}` : zoneId
}
