/** Why something is no duration. The real clock prints these words, and the engine has a longer message for each. */
export type Cause =
  | 'unknown form'
  | 'unknown unit'
  | 'unknown key'
  | 'no unit'
  | 'unit twice'
  | 'minutes or months'
  | 'sign on days or all'
  | 'over 59'
  | 'not a number'
  | 'fraction of a calendar unit'
  | 'mixed signs'
  | 'too long'

/** Throws the error for `input`. `parts` are the pieces of it that are at fault. */
export type Refuse = (cause: Cause, input: unknown, ...parts: string[]) => never
