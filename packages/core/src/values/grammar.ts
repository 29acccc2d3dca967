// The real clock and the engine read durations with one grammar. It is built into each package, so that it is no part
// of the clock's API and costs a test file no further module.
export { MAX_TEXT_LENGTH, plainText } from '../../../clock/src/durations/plain-text.ts'
export type { Cause } from '../../../clock/src/durations/refusal.ts'
export { readSpan } from '../../../clock/src/durations/span.ts'
export { UNITS, unitNamed } from '../../../clock/src/durations/units.ts'
