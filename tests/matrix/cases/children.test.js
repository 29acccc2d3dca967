// needs: node
import { execFile, execFileSync } from 'node:child_process'
import { Worker } from 'node:worker_threads'
import { useFrozenTime } from '@stilltime/adapter'
import { describe, expect, testWithin } from './runner.js'

const T = Date.UTC(2020, 0, 1)
const PRINT_NOW = ['-p', 'String(Date.now())']

describe('with children: true, what was imported by name starts', () => {
  useFrozenTime('2020-01-01', { children: true })

  testWithin(60_000, 'a process on the clock', async () => {
    const output = await new Promise((resolve) => execFile(process.execPath, PRINT_NOW, (_, stdout) => resolve(stdout)))
    expect(Number(output)).toBe(T)
  })

  testWithin(60_000, 'a synchronous one too', () => {
    expect(Number(execFileSync(process.execPath, PRINT_NOW, { encoding: 'utf8' }))).toBe(T)
  })

  testWithin(60_000, 'and a worker', async () => {
    const worker = new Worker("require('node:worker_threads').parentPort.postMessage(Date.now())", { eval: true })
    expect(await new Promise((resolve, reject) => worker.once('message', resolve).once('error', reject))).toBe(T)
  })
})
