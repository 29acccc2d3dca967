import type { Activity, Titled } from './activity.ts'

interface WorkerState {
  readonly filepath?: string
  readonly current?: Titled & { readonly type?: string }
  readonly config?: {
    readonly isolate?: boolean
    readonly poolOptions?: Readonly<Record<string, { readonly isolate?: boolean } | undefined>>
  }
}

/** Reads the state that a worker of Vitest keeps on its global. */
export function activityInVitest(global: object): Activity | undefined {
  const { filepath, current, config }: WorkerState = Reflect.get(global, '__vitest_worker__') ?? {}
  if (typeof filepath !== 'string') return undefined
  const sharesModules = [config, ...Object.values(config?.poolOptions ?? {})].some((part) => part?.isolate === false)
  return { file: filepath, test: current?.type === 'test' ? current : undefined, sharesModules }
}
