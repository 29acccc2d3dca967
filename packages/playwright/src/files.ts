import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const folder = dirname(fileURLToPath(import.meta.url))

/** What a `webServer` loads before the app. */
export const PRELOAD_FILE: string = join(folder, 'preload.cjs')

let agent: string | undefined

/** The script that puts a frame under the test's clock. */
export function agentSource(): string {
  agent ??= readFileSync(join(folder, 'agent.iife.js'), 'utf8')
  return agent
}
