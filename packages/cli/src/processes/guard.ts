import { spawn } from 'node:child_process'
import type { Writable } from 'node:stream'
import { builtFile } from '../files.ts'
import type { Group } from './process-group.ts'

/** Has another process end the runs in progress and remove these folders, since no handler runs in one that is killed. */
export class Guard {
  private readonly running = new Set<Group>()
  private readonly input: Writable | null

  constructor(folders: readonly string[]) {
    const child = spawn(process.execPath, [builtFile('guard.cjs'), ...folders], {
      // In a group of its own, or a signal to our whole group would end it too.
      detached: true,
      windowsHide: true,
      stdio: ['pipe', 'ignore', 'ignore'],
      env: { ...process.env, NODE_OPTIONS: undefined, NODE_V8_COVERAGE: '' },
    })
    child.unref()
    this.input = child.stdin
    // A command that ends in any other way clears up for itself.
    for (const emitter of [child, child.stdin]) emitter?.on('error', () => {})
  }

  /** Guards a run until the returned function is called. */
  watch({ pid, rosterFolder }: Group): () => void {
    // Windows ends a process along with the Node that started it, and may give its number away before the guard acts.
    const group = rosterFolder ? { rosterFolder } : { pid }
    this.running.add(group)
    this.tell()
    return () => {
      this.running.delete(group)
      this.tell()
    }
  }

  private tell(): void {
    this.input?.write(`${JSON.stringify([...this.running])}\n`)
  }
}
