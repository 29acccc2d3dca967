// needs: browser
import { freeze } from '@stilltime/adapter'
import { expect, test } from './runner.js'

test('a mock of IntersectionObserver that is older than the shims is left alone', () => {
  const Native = IntersectionObserver
  class Mock {
    constructor(listener) {
      this.listener = listener
    }
    takeRecords() {}
  }
  window.IntersectionObserver = Mock
  const time = freeze('2020-01-01')
  try {
    const listener = () => {}
    const observer = new IntersectionObserver(listener)
    expect(IntersectionObserver).toBe(Mock)
    expect(observer.listener).toBe(listener)
    expect(observer.takeRecords()).toBeUndefined()
  } finally {
    time.restore()
    window.IntersectionObserver = Native
  }
})
