import { execFile } from 'node:child_process'
import { promisify } from 'node:util'

/** Runs Node in this folder with a TZ, and parses the JSON that it prints. */
export async function runNode(TZ, args, input = undefined) {
  const env = { ...process.env, TZ, LC_ALL: 'en_US.UTF-8' }
  const running = promisify(execFile)(process.execPath, args, { cwd: import.meta.dirname, env, maxBuffer: 2 ** 28 })
  running.child.stdin.end(input && JSON.stringify(input))
  return JSON.parse((await running).stdout)
}

/** The result of `fn`, which sees nothing around it, in a new process. It is given the package and `require`. */
export function inProcess(TZ, fn) {
  const source = `Promise.resolve((${fn})(require('@stilltime/core'), require)).then((r) => console.log(JSON.stringify(r)))`
  return runNode(TZ, ['-e', source])
}
