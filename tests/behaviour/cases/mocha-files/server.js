import { test as base } from '@stilltime/adapter'

const log = []
const test = base.extend({
  server: [
    async (_, use) => {
      log.push('up')
      await use(log.length)
      log.push('down')
    },
    { scope: 'file' },
  ],
})

export { log, test }
