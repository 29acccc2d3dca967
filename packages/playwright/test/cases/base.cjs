const { existsSync } = require('node:fs')
const { delimiter, join } = require('node:path')

const executablePath = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, 'chromium'))
  .find((path) => existsSync(path))
if (!executablePath) throw new Error("These tests need `chromium` on PATH. On Debian, install the package 'chromium'.")

// Without these, Chromium calls its maker's servers as it starts.
const args =
  '--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync'

const origin = (port) => `http://127.0.0.1:${port}`

exports.APP = origin(process.env.APP_PORT)
exports.API = origin(process.env.API_PORT)
exports.OTHER = origin(process.env.OTHER_PORT)
exports.launchOptions = { executablePath, args: args.split(' ') }
exports.base = {
  timeout: 90_000,
  expect: { timeout: 30_000 },
  workers: 2,
  use: { baseURL: exports.APP, launchOptions: exports.launchOptions },
}

/** The date and zone in a page or frame. */
exports.shown = (frame) =>
  frame.evaluate(() => `${new Date().toISOString()} ${Intl.DateTimeFormat().resolvedOptions().timeZone}`)
