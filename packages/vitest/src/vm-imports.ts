/** One of Node's modules as a vm pool shows it: a copy of the exports that it had when first imported. */
interface CopiedModule {
  readonly status: string
  readonly namespace: Record<string, unknown> & { readonly default: Record<string, unknown> }
  setExport(name: string, value: unknown): void
}

interface Executor {
  readonly cjs?: { readonly moduleCache?: Map<string, CopiedModule> }
}

/** The modules that Vitest itself imports before any set-up file, and whose functions the shims replace. */
const IMPORTED_EARLY = /^(node:)?timers(\/promises)?$/

function findExecutor(): Executor | undefined {
  return (
    Reflect.get(globalThis, '__vitest_vm_context__')?.externalModulesExecutor ??
    Reflect.get(globalThis, '__vitest_mocker__')?.executor?.externalModules
  )
}

/** In a vm pool, makes named imports of Node's timers follow the shims. `syncBuiltinESMExports` does not reach them. */
export function syncVmImports(): void {
  for (const [name, copy] of findExecutor()?.cjs?.moduleCache ?? []) {
    if (!IMPORTED_EARLY.test(name) || copy.status !== 'evaluated') continue
    const { default: current, ...named } = copy.namespace
    for (const key of Object.keys(named)) copy.setExport(key, current[key])
  }
}
