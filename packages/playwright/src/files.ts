import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** What a `webServer` loads before the app. */
export const PRELOAD_FILE: string = join(dirname(fileURLToPath(import.meta.url)), 'preload.cjs')
