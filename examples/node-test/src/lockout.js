const LOCK_MS = 15 * 60 * 1000

/** Locks an account for 15 minutes after three wrong passwords. */
export function createLockout() {
  let failures = 0
  let lockedUntilMs = 0
  return {
    isLocked: () => Date.now() < lockedUntilMs,
    fail() {
      if (++failures % 3 === 0) lockedUntilMs = Date.now() + LOCK_MS
    },
  }
}
