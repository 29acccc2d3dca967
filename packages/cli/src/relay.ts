import { existsSync, writeFileSync } from 'node:fs'
import { basename, delimiter, join } from 'node:path'
import { preloadOption } from '@stilltime/core/launcher'
import type { Command } from './arguments.ts'
import { temporaryFolder, withLocalCommands } from './launch.ts'
import { commandLine } from './text.ts'

const BUN_MARK = 'bun-started'

/** Does `first`, takes its own folder off the PATH, and becomes the program that a shell would have found. */
function writeStandIn(folder: string, program: string, first: string): void {
  const script = `#!/bin/sh
stilltime_folder=${commandLine([folder])}
${first}
PATH=:$PATH:
while [ "$PATH" != "\${PATH#*:"$stilltime_folder":}" ]; do
  PATH=\${PATH%%:"$stilltime_folder":*}:\${PATH#*:"$stilltime_folder":}
done
PATH=\${PATH#:}
PATH=\${PATH%:}
exec ${program} "$@"
`
  writeFileSync(join(folder, program), script, { mode: 0o755 })
}

/**
 * A script such as `NODE_OPTIONS=--experimental-vm-modules jest` drops the preload. So shells look in this folder
 * first, and find a `node` that puts it back. Bun takes no preload, so its stand-in only notes that it was started.
 */
export function createRelay(): string | undefined {
  try {
    const folder = temporaryFolder()
    // There the shell's line is mended instead, and the folder only takes what the processes leave in it.
    if (process.platform === 'win32') return folder
    const restoresPreload = `stilltime_preload=${commandLine([preloadOption()])}
case $NODE_OPTIONS in
  *"$stilltime_preload"*) ;;
  *) export NODE_OPTIONS="$NODE_OPTIONS $stilltime_preload" ;;
esac`
    writeStandIn(folder, 'node', restoresPreload)
    const folders = withLocalCommands(process.env).PATH?.split(delimiter) ?? []
    if (folders.some((other) => existsSync(join(other, 'bun')))) {
      writeStandIn(folder, 'bun', `true 2>/dev/null >"$stilltime_folder/${BUN_MARK}"`)
    }
    return folder
  } catch {
    // With nowhere to write, all but such scripts still work.
    return undefined
  }
}

/** Whether the command is Bun, or a shell under it has started Bun. */
export function hasStartedBun([program]: Command, relayFolder: string | undefined): boolean {
  return (
    /^bunx?(?:\.exe)?$/.test(basename(program)) ||
    (relayFolder !== undefined && existsSync(join(relayFolder, BUN_MARK)))
  )
}

/** Said when it has, unless libfaketime was there for it. */
export const BUN_NOTICE = 'Bun kept the real time. To move it too, add --native.'
