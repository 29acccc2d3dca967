/** What no adapter can mend, by the trace that it leaves in an error's stack or in the note. */
const HINTS: readonly (readonly [trace: RegExp, hint: string])[] = [
  [
    /Expected to be running in 'ProxyZone'/,
    "zone.js did not run this test. Under Vitest, load 'zone.js/plugins/vitest-patch' and use the global `it`.",
  ],
  [
    /\bfakeAsyncFn\b/,
    "This failed inside zone.js's `fakeAsync`, which has a clock of its own: `tick(…)` moves it, and `time` does not.",
  ],
  [
    /node_modules[\\/]bottleneck[\\/]/,
    'A Bottleneck limiter that was made outside this test keeps an earlier clock’s time. Make a new one for each test.',
  ],
]

/** A failure note, with a line for the framework or library that may be the cause. */
export function withFrameworkHint(note: string, stack: string): string {
  const hint = HINTS.find(([trace]) => trace.test(stack) || trace.test(note))?.[1]
  return hint ? `${note}\n${hint}` : note
}
