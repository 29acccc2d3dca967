jest.useFakeTimers({ now: 5000 })
