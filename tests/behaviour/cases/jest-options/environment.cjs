const { withStilltime } = require('@stilltime/jest/environment')
const { TestEnvironment } = require('jest-environment-node')

class Inner extends TestEnvironment {
  handleTestEvent({ name }) {
    if (name === 'test_start') this.global.events.push('inner')
  }
}

module.exports = class extends withStilltime(Inner) {
  async setup() {
    await super.setup()
    this.global.events = []
  }

  handleTestEvent(event, state) {
    if (event.name === 'test_start') this.global.events.push('outer')
    return super.handleTestEvent(event, state)
  }
}
