// needs: node, timer-api
import { configure } from '@stilltime/adapter'
import { animate } from 'framer-motion'
import { afterAll, expect, test, timers } from './runner.js'

configure({ now: '2020-01-01', running: true })
afterAll(() => configure({ now: undefined }))

test('on a project-wide date, a test leaves an endless animation', () => {
  expect(animate(0, 1, { duration: 1, repeat: Infinity }).state).toBe('running')
})

test("and the runner's fake timers in the next do not meet it, as with no clock", () => {
  timers.useFakeTimers()
  setTimeout(() => {}, 1000)
  const startMs = Date.now()
  timers.runAllTimers()
  expect([Date.now() - startMs, timers.getTimerCount()]).toEqual([1000, 0])
})
