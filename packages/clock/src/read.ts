/** The native ignores these arguments. They tell a test's clock that the read came through a `Clock`, and from where. */
export const read = (entry?: unknown): number =>
  (Date.now as (...marks: unknown[]) => number)(Symbol.for('stilltime.clock'), entry)
