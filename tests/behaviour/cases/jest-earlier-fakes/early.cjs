// Outside the sandbox, the global timers are never shimmed.
const outerClearTimeout = require('node:vm').runInThisContext('clearTimeout')
globalThis.hadShim = require('node:timers').clearTimeout !== outerClearTimeout

jest.useFakeTimers({ now: 5000 })
