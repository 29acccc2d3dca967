module.exports = { turbopack: { root: require('node:path').dirname(__dirname) } }
