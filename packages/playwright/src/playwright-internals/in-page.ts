/**
 * `waitForFunction` polls with the page's own timers, unless it finds the natives where `page.clock` leaves them.
 * This script must run before the shims go in.
 */
export const KEEP_PLAYWRIGHTS_TIMERS_REAL = `{
  const builtins = { performance, Intl, Date, AbortSignal }
  for (const name of ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'requestAnimationFrame',
    'cancelAnimationFrame', 'requestIdleCallback', 'cancelIdleCallback']) builtins[name] = globalThis[name]?.bind(globalThis)
  if (!globalThis.__pwClock) Object.defineProperty(globalThis, '__pwClock', { value: { builtins }, configurable: true, writable: true })
}`
