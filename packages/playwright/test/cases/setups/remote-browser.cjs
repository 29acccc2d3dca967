const { chromium } = require('@playwright/test')
const { launchOptions } = require('./base.cjs')

chromium.launchServer({ ...launchOptions, host: '127.0.0.1', port: Number(process.env.OTHER_PORT), wsPath: 'browser' })
