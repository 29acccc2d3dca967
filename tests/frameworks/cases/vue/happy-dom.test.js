// @vitest-environment happy-dom
import './events.test.js'
