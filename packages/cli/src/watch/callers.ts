import { dirname } from 'node:path'
import type { WatcherTools } from '@stilltime/core/launcher'

type Frame = ReturnType<WatcherTools['captureFrames']>[number]
type Role = 'project' | 'dependency' | 'runner' | 'bystander' | 'node'

// These read the clock for their caches and logs, in the midst of a test file's loading.
const TOOL =
  /^(?:@babel\/.+|@swc(?:-node)?\/.+|@esbuild-kit\/.+|@cspotcode\/.+|(?:babel|istanbul|source-map|jest)-.+|browserslist|typescript|ts-node|ts-jest|tsx|esbuild|graceful-fs|nyc|c8|workerpool|birpc|signal-exit)$/
const TOOL_FILE = /\/\.(?:pnp\.|yarn\/releases\/|node-spawn-wrap-)|\/node_modules\/nyc\//
// These stamp events and requests. They should see the test's time, but no test turns on their reads.
const BYSTANDER = /^(?:jsdom|happy-dom|undici|debug)$/
const SPY = /^(?:jest-mock|@vitest\/spy|tinyspy)$/
const OWN_PACKAGE = /^\/(?:core|clock|cli|adapter-kit|vitest|jest|mocha|node-test)\/dist\//
const LOADER = /^node:internal\/modules\/|\/(?:jest-runtime|vite-node)\/|\/module-(?:runner|evaluator)\b/
const FRAMES_IN_KEY = 4

/** Who made a call. */
export interface Caller {
  /** `tested` is the project's code, or a library at work for it. */
  readonly kind: 'tested' | 'bystander' | 'runner'
  /** Equal for calls from one place, reached in the same way. */
  key(): string
  /** The places in the project's own code, nearest first, or else the caller. */
  sites(global: typeof globalThis): string[]
  /** Whether the call is part of loading a module of the project other than this file. */
  isLoadingOtherThan(file: string): boolean
}

/** Tells from the stack whose use of the clock a call is. */
export function callerFinder(tools: WatcherTools): (entry: object, isInTestFile: boolean, isOwn?: boolean) => Caller {
  const { authorOf, captureFrames, describeSite, fileOf, packageOf } = tools
  const ownFolder = dirname(dirname(dirname(tools.preloadFile))).replaceAll('\\', '/')
  const roles = new Map<string, Role | undefined>()

  function roleOf(file: string): Role | undefined {
    const name = packageOf(file) ?? ''
    if (file === '' || SPY.test(name)) return undefined
    if (file.startsWith(ownFolder) && OWN_PACKAGE.test(file.slice(ownFolder.length))) return undefined
    if (file.startsWith('node:')) return 'node'
    if (BYSTANDER.test(name)) return 'bystander'
    const author = authorOf(file)
    return author === 'platform' || TOOL.test(name) || TOOL_FILE.test(file) ? 'runner' : author
  }

  function describe(frame: Frame) {
    const file = fileOf(frame)
    if (!roles.has(file)) roles.set(file, roleOf(file))
    return { frame, file, role: roles.get(file) }
  }

  return (entry, isInTestFile, isOwn = false) => {
    const stack = captureFrames(entry)
      .map(describe)
      .filter(({ role }) => role)
    const code = stack.filter(({ role }) => role !== 'node')
    const inProject = code.filter(({ role }) => role === 'project')

    function kindOf(): Caller['kind'] {
      const role = code[0]?.role
      if (role === 'project' || role === 'bystander') return role === 'project' ? 'tested' : role
      // Fake timers and stilltime's own clocks start from one read, and hide all that follow.
      const startsClock = isOwn || code.some(({ frame }) => nameOf(frame) === 'useFakeTimers')
      if (startsClock && isInTestFile) return 'tested'
      if (role !== 'dependency') return 'runner'
      const client = stack.find((call) => call.role === 'runner' || call.role === 'project' || LOADER.test(call.file))
      if (client?.role === 'runner' && !LOADER.test(client.file)) return 'runner'
      return inProject.length > 0 || isInTestFile ? 'tested' : 'runner'
    }

    return {
      kind: kindOf(),
      key: () => [...code.slice(0, 1), ...inProject.slice(0, FRAMES_IN_KEY)].map(({ frame }) => frame).join(),
      sites: (global) =>
        (inProject.length > 0 ? inProject.slice(0, 3) : code.slice(0, 1)).map(({ frame }) =>
          describeSite(frame, global),
        ),
      isLoadingOtherThan(file) {
        const loader = stack.findIndex((call) => LOADER.test(call.file))
        const module = (loader < 0 ? stack : stack.slice(0, loader)).findLast(({ role }) => role === 'project')
        return module !== undefined && module.file !== file.replaceAll('\\', '/')
      },
    }
  }
}

function nameOf(frame: Frame): string | null | undefined {
  return (frame as Partial<NodeJS.CallSite>).getFunctionName?.()
}
