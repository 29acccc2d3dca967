// Outlives our command, however that ends, and clears up after it. Each line of its input lists the runs then in progress.
import { rmSync } from 'node:fs'
import { createInterface } from 'node:readline'
import { type Group, signalGroup } from './process-group.ts'

let running: Group[] = []

createInterface({ input: process.stdin })
  .on('line', (line) => {
    running = JSON.parse(line)
  })
  .on('close', () => {
    for (const group of running) signalGroup(group, 'SIGKILL')
    for (const folder of process.argv.slice(2)) rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
  })
