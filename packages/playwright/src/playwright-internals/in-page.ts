const TIMER_FUNCTIONS = [
  'setTimeout',
  'clearTimeout',
  'setInterval',
  'clearInterval',
  'requestAnimationFrame',
  'cancelAnimationFrame',
  'requestIdleCallback',
  'cancelIdleCallback',
]

/**
 * `waitForFunction` polls with the page's own timers, unless it finds the natives where `page.clock` leaves them.
 * Call this before the shims go in.
 */
export function keepPlaywrightsTimersReal(): void {
  const builtins: Record<string, unknown> = { performance, Intl, Date, AbortSignal }
  for (const name of TIMER_FUNCTIONS) builtins[name] = Reflect.get(globalThis, name)?.bind(globalThis)
  Object.defineProperty(globalThis, '__pwClock', { value: { builtins }, configurable: true, writable: true })
}
