import type { TestInfo } from '@playwright/test'
import { Block, type Host } from '@stilltime/adapter-kit'
import type { RunnerScope } from '@stilltime/core/adapter'
import type { Suite } from './playwright-internals/suites.ts'

/** A `Block` for each suite that needs one. */
export class Blocks {
  private readonly host: Host
  /** Around every file of the worker. It keeps the timers that tests leave. */
  private readonly outermost: Block
  private file: string | undefined
  private readonly blocks = new Map<Suite, Block>()
  /** The suite of each test, by its titles. Made for a file when one of its tests first runs. */
  private readonly owners = new Map<string, Suite>()
  private readonly unreadFiles = new Set<Suite>()

  constructor(host: Host) {
    this.host = host
    this.outermost = new Block(host)
  }

  /** Playwright does not say when a file is over, so it is when another's test comes. Gives the scope around them all. */
  enterFileOf({ titlePath: [file] }: TestInfo): RunnerScope {
    const scope = this.outermost.open()
    if (file !== this.file) scope.endLeftovers()
    this.file = file
    return scope
  }

  of(suite: Suite): Block {
    let block = this.blocks.get(suite)
    if (!block) {
      block = new Block(this.host, suite.parent ? this.of(suite.parent) : this.outermost)
      this.blocks.set(suite, block)
      if (!suite.parent) this.unreadFiles.add(suite)
    }
    return block
  }

  /** The block of a running test. A file that declares no clock and has no hooks for all its tests is not known. */
  ofTest({ titlePath }: TestInfo): Block {
    for (const file of this.unreadFiles) {
      for (const test of file.allTests()) this.owners.set(JSON.stringify(test.titlePath()), test.parent)
    }
    this.unreadFiles.clear()
    const suite = this.owners.get(JSON.stringify(titlePath))
    return suite ? this.of(suite) : this.outermost
  }
}
