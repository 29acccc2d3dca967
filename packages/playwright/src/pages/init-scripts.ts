import type { BrowserContext, Page } from '@playwright/test'

/** A script that Playwright can take back. Older versions cannot. */
export interface Removable {
  dispose(): Promise<unknown>
}

/** One of the test's own scripts for new documents. */
export interface InitScript {
  readonly owner: BrowserContext | Page
  readonly source: string
  /** The copy that Playwright has now. */
  copy: Removable
}

let lastId = 0

/** For a moment a document may get two copies of a script, of which one is to run. */
export function runOnce(source: string): string {
  const key = `Symbol.for('stilltime.initScript.${++lastId}')`
  return `if (!(${key} in globalThis)) { Object.defineProperty(globalThis, ${key}, {}); (() => {${source}\n})() }`
}

/** Scripts run in the order in which they were added, so this adds them anew, behind the one that gives the time. */
export async function moveToEnd(scripts: readonly InitScript[]): Promise<void> {
  const moves = scripts.map(async (script) => {
    const { owner, source, copy } = script
    script.copy = await owner.addInitScript({ content: source })
    await copy.dispose()
  })
  await Promise.all(moves)
}
