// Started with some other LC_ALL: answers under a clock for each of the options that it is given.
import { freeze, install } from '@stilltime/core'

// As an adapter does, before the program loads.
install()
const { answers } = await import('./probe.mjs')

const all = JSON.parse(process.argv[2]).map((options) => {
  const time = freeze(0, options)
  try {
    return answers()
  } finally {
    time.restore()
  }
})
console.log(JSON.stringify(all))
