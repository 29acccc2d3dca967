const { now } = Date
Date.now = jest.fn(() => 5)
globalThis.unstub = () => {
  Date.now = now
}
