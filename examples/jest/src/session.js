const { randomUUID } = require('node:crypto')

const LIFETIME_MS = 15 * 60 * 1000

function issueToken() {
  return { id: randomUUID(), expiresAt: Date.now() + LIFETIME_MS }
}

function isValid(token) {
  return Date.now() < token.expiresAt
}

/** A session that replaces its token a minute before it expires. */
function openSession() {
  const session = { token: issueToken(), close: () => clearInterval(renewal) }
  const renewal = setInterval(() => {
    session.token = issueToken()
  }, LIFETIME_MS - 60_000)
  return session
}

module.exports = { issueToken, isValid, openSession }
