import { spawn } from 'node:child_process'
import { once } from 'node:events'

/** Starts the shop once, before any test. */
export default async function startShop(): Promise<() => void> {
  const args = ['run', '--shared', '.clock', '--', 'node', 'src/server.js']
  const shop = spawn('stilltime', args, { stdio: ['ignore', 'pipe', 'inherit'] })
  const failed = once(shop, 'exit').then(([code]) => new Error(`The shop exited with code ${code}.`))
  const outcome = await Promise.race([once(shop.stdout, 'data'), failed])
  if (outcome instanceof Error) throw outcome
  return () => void shop.kill()
}
