const { TestEnvironment } = require('jest-environment-node')

module.exports = class extends TestEnvironment {
  customExportConditions = ['require', 'phone']

  handleTestEvent({ name }) {
    if (name === 'test_start') this.global.seen.events.push(name)
  }
}
