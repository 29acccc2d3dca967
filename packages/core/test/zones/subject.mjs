// Started with some other TZ: answers each zone's questions under a clock in that zone.
import { json } from 'node:stream/consumers'
import { freeze } from '@stilltime/core'
import { answer } from './probe.mjs'

const answers = (await json(process.stdin)).map(({ zone, questions }) => {
  const time = freeze(0, { zone, timers: 'real' })
  try {
    return questions.map(answer)
  } finally {
    time.restore()
  }
})
console.log(JSON.stringify(answers))
