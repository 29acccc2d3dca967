import { EventEmitter } from 'node:events'
import type { Activity, Titled } from './activity.ts'

type Runnable = Titled & { readonly file?: string }

/** Follows Mocha by the events of its suites and runner. A reporter would come too late for the loading of files. */
export function followMocha(): () => Activity | undefined {
  let activity: Activity | undefined
  const enter = (file: string | undefined, test?: Runnable) => {
    activity = { file, test, sharesModules: true }
  }
  const { emit } = EventEmitter.prototype
  EventEmitter.prototype.emit = function (this: EventEmitter, ...args: [event: string | symbol, ...unknown[]]) {
    const [event, subject, path] = args as [string, Runnable | undefined, string | undefined]
    if (event === 'pre-require' && 'suites' in this) enter(path)
    else if (typeof (this as { runSuite?: unknown }).runSuite === 'function') {
      if (event === 'test') enter(subject?.file, subject)
      else if (event === 'suite') enter(subject?.file)
      else if (event === 'suite end') enter(subject?.parent ? subject.file : undefined)
    }
    return emit.apply(this, args)
  }
  return () => activity
}
