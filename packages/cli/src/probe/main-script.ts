import { realpathSync } from 'node:fs'

const LAUNCHER =
  /\/(?:(?:npm|npx)-cli\.js|(?:pnpm|pnpx|yarn(?:-[\d.]+)?|corepack)(?:\.[cm]?js)?|(?:turbo|nx|lerna|cross-env|npm-run-all2?|concurrently)\/(?:(?:dist|src)\/)?(?:bin\/.*|cli\.js))$/

/** Where the script is in `process.argv`. Before version 15, nyc starts every script through one of its own. */
export function scriptIndex(): number {
  if (!/node-spawn-wrap-[^/\\]+[/\\]node$/.test(process.argv[1] ?? '')) return 1
  return process.argv.findIndex((word, index) => index > 1 && !word.startsWith('-'))
}

/** The real path of the script that Node was started with, in forward slashes. Empty if there is none. */
export function mainScript(): string {
  try {
    return realpathSync(process.argv[scriptIndex()] ?? '').replaceAll('\\', '/')
  } catch {
    return ''
  }
}

/** These start a command and read no date for it, so reaching one of them alone is reaching nothing. */
export function isLauncher(script: string): boolean {
  return LAUNCHER.test(script)
}
