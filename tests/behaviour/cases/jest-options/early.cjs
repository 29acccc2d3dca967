// Listed in `setupFiles`, so it loads before Jest's own test framework.
globalThis.early = { loadedAt: new Date().toISOString(), now: Date.now, setTimeout }
