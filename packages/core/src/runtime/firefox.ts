/** Whether this is Firefox's engine, which differs from V8 in what the standards leave open. */
export const isFirefox: boolean = 'InternalError' in globalThis
