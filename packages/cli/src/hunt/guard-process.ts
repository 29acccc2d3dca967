// Outlives a hunt, however that ends, and clears up after it. Each line of its input lists the runs then in progress.
import { rmSync } from 'node:fs'
import { createInterface } from 'node:readline'
import { signalGroup } from './process-group.ts'

let running: number[] = []

createInterface({ input: process.stdin })
  .on('line', (line) => {
    running = JSON.parse(line)
  })
  .on('close', () => {
    for (const pid of running) signalGroup(pid, 'SIGKILL')
    for (const folder of process.argv.slice(2)) rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
  })
