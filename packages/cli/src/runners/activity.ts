/** What a runner is busy with. */
export interface Activity {
  readonly file: string | undefined
  /** The runner's own object, while a test or its `beforeEach` and `afterEach` hooks run. */
  readonly test?: Titled | undefined
  /** Whether other test files have the same modules. */
  readonly sharesModules?: boolean
}

/** A test or suite, as each runner keeps it. */
export interface Titled {
  readonly name?: string
  readonly title?: string
  readonly parent?: Titled | null
  readonly suite?: Titled
  readonly root?: unknown
  readonly filepath?: string
}

/** The titles of a test's suites and its own. The root of the tree, or Vitest's file, is not one of them. */
export function titlesOf(test: Titled): string[] {
  const titles: string[] = []
  for (let node: Titled | null | undefined = test; node; node = node.parent ?? node.suite) {
    const isRoot = node.root === true || node.filepath !== undefined || ('parent' in node && !node.parent)
    if (!isRoot) titles.unshift(String(node.title ?? node.name))
  }
  return titles
}
