import { findHost, publishHost, supportTestingLibrary } from '@stilltime/adapter-kit'
import { install } from '@stilltime/core'
import { NodeProcess } from './node-process.ts'

const HOST = Symbol.for('stilltime.node-test')

function start(): NodeProcess {
  const started = new NodeProcess()
  Object.defineProperty(globalThis, HOST, { value: started, configurable: true })
  install()
  supportTestingLibrary(globalThis)
  if (!findHost()) publishHost(started)
  return started
}

/** The one host of the process, whichever build of this package was loaded first. */
export const host: NodeProcess = Reflect.get(globalThis, HOST) ?? start()
