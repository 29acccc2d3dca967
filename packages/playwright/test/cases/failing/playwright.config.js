const { withStilltime } = require('@stilltime/playwright')
const { base } = require('./base.cjs')

module.exports = withStilltime(base)
