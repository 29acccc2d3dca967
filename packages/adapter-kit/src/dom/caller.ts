/** The frame that called `entry`, which is a function of ours on the global object outside the sandbox. */
export function callerOf(entry: CallableFunction): { readonly file: string; readonly name: string } {
  const { prepareStackTrace, stackTraceLimit } = Error
  const holder: { stack?: NodeJS.CallSite } = {}
  try {
    Error.stackTraceLimit = 1
    Error.prepareStackTrace = (_, [caller]) => caller
    Error.captureStackTrace(holder, entry)
    const { stack: caller } = holder
    return { file: caller?.getFileName()?.replaceAll('\\', '/') ?? '', name: caller?.getFunctionName() ?? '' }
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit })
  }
}
