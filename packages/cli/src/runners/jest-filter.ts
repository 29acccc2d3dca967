import { mainScript } from '../probe/main-script.ts'
import { readOrders } from '../probe/orders.ts'
import { majorOf, versionOf } from './arguments.ts'

/** Jest's `--filter`: keeps the files that this run is for. */
export default function filter(paths: readonly string[]): { filtered: unknown[] } {
  const wanted = new Set(readOrders().files ?? paths)
  const kept = paths.filter((path) => wanted.has(path))
  return { filtered: majorOf(versionOf(mainScript())) >= 30 ? kept : kept.map((test) => ({ test })) }
}
