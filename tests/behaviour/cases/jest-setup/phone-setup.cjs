// A preset's set-up files come before the project's.
const seen = { events: [] }
globalThis.seen = seen
globalThis.clearInterval = jest.fn(clearInterval)

beforeEach(({ time }) => {
  seen.time = time
})
