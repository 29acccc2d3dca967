// What starting a process on a timeline takes on Windows alone.
import { type Environment, nodeModule } from './node.ts'
import { preloadFile, preloadOption } from './preload.ts'

const OUR_CONCERN = /^(?:NODE_OPTIONS|TZ|(?:STILLTIME|TURBO|NX)_\w+)$/
const CMD = /(?:^|[\\/])cmd(?:\.exe)?$/i
const POWERSHELL = /(?:^|[\\/])(?:powershell|pwsh)(?:\.exe)?$/i

/** Quoted text is matched too, so that what it holds is passed over. */
const CMD_SETTING = /((?:^|[&|(])\s*@?set\s+)(?:(NODE_OPTIONS=)|("NODE_OPTIONS=)([^"]*"?))|"[^"]*"/gi
const POWERSHELL_SETTING = /((?:^|[;&{\n])\s*\$env:NODE_OPTIONS\s*=)(?=\s*(?:['"]|\$null))|'[^']*'|"[^"]*"/gi
const ADDS = /%NODE_OPTIONS%|=[^;]*\$env:NODE_OPTIONS(?!\s*=)/i

/** libuv's UV_FS_O_TEMPORARY, which `fs.constants` leaves out: the file goes when its last handle closes. */
const O_TEMPORARY = 0x40

function isWindows(): boolean {
  return nodeModule('process').platform === 'win32'
}

/** A copy of some variables. Windows ignores the case of their names, so there those that we read get capitals. */
export function copyEnvironment(env: Environment): Environment {
  if (!isWindows()) return { ...env }
  const nameFor = (name: string) => (OUR_CONCERN.test(name.toUpperCase()) ? name.toUpperCase() : name)
  return Object.fromEntries(Object.entries(env).map(([name, value]) => [nameFor(name), value]))
}

/** The variables that the arguments from {@link keepPreloadIn} name. */
export function shellVariables(program: string): Environment {
  if (!isWindows() || !(CMD.test(program) || POWERSHELL.test(program))) return {}
  // Within `set "…"`, what Node sees as quoted cmd sees as bare. So the spaces are quoted, and an `&` is not.
  const inQuotes = `--require ${preloadFile().replace(/ +/g, '"$&"')}`
  return { STILLTIME_PRELOAD: preloadOption(), STILLTIME_QUOTED_PRELOAD: inQuotes }
}

function keepInCmd(argument: string): string {
  const [, quote = '', line = argument] = /^(")(.*)"$/s.exec(argument) ?? []
  const kept = line.replace(CMD_SETTING, (all, set, name, quotedName, rest) => {
    if (name) return `${set}${name}%STILLTIME_PRELOAD% `
    return quotedName ? `${set}${quotedName}%STILLTIME_QUOTED_PRELOAD% ${rest}` : all
  })
  return `${quote}${kept}${quote}`
}

function keepInPowerShell(line: string): string {
  return line.replace(POWERSHELL_SETTING, (all, start) => (start ? `${start}$env:STILLTIME_PRELOAD+' '+` : all))
}

/**
 * A script such as `set NODE_OPTIONS=--no-warnings && jest` would drop the preload, so its shell is given a line that
 * keeps it. A `node.cmd` on the PATH would not do: a batch file that calls one never goes on to its next line.
 */
export function keepPreloadIn(program: string, args: readonly string[]): string[] {
  // A script that adds to the variable keeps the preload, and in the right place.
  if (!isWindows() || args.some((arg) => ADDS.test(arg))) return [...args]
  if (CMD.test(program)) return args.map(keepInCmd)
  return POWERSHELL.test(program) ? args.map(keepInPowerShell) : [...args]
}

/**
 * Puts a file named for this process in `folder`, for exactly as long as the process lives. Windows has no groups of
 * processes and soon reuses their numbers, so nothing less would make it safe to end the processes on such a list.
 */
export function enrol(folder: string): void {
  const fs = nodeModule('fs')
  const path = nodeModule('path').join(folder, `${nodeModule('process').pid}`)
  try {
    fs.openSync(path, fs.constants.O_CREAT | fs.constants.O_WRONLY | O_TEMPORARY)
  } catch {
    // The command has ended, and its folder is gone. This process must run all the same.
  }
}
