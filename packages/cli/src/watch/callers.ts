import { dirname } from 'node:path'
import type { WatcherTools } from '@stilltime/core/launcher'

/** One line of a stack. */
export type Frame = ReturnType<WatcherTools['captureFrames']>[number]
type Role = 'project' | 'dependency' | 'runner' | 'bystander' | 'node'

const TOOL_FILE = /\/\.(?:pnp\.|yarn\/releases\/|node-spawn-wrap-)|\/node_modules\/nyc\//
const OWN_PACKAGE = /^\/(?:core|clock|cli|adapter-kit|vitest|jest|mocha|node-test)\/dist\//
const LOADER = /^node:internal\/modules\/|\/(?:jest-runtime|vite-node)\/|\/module-(?:runner|evaluator)\b/
const FRAMES_IN_KEY = 4

/** The code that used the clock. */
export interface Reader {
  /** `tested` is the project's code, or a library at work for it. */
  readonly kind: 'tested' | 'bystander' | 'runner'
  /** Whether the project's own code made the call itself. */
  readonly isDirect: boolean
  /** Equal for calls from one place, reached in the same way. */
  key(): string
  /** The places in the project's own code, nearest first, or else the caller. */
  sites(global: typeof globalThis): string[]
  /** Whether the call is part of loading a module of the project other than this file. */
  isLoadingOtherThan(file: string): boolean
}

/** Tells whose code a file is. Undefined for one that only passes calls on. */
export function roleFinder(tools: WatcherTools): (file: string) => Role | undefined {
  const { authorOf, isKnownAs, packageOf, plainPath } = tools
  const ownFolder = plainPath(dirname(dirname(dirname(tools.preloadFile))))
  return (file) => {
    const name = packageOf(file)
    if (file === '' || isKnownAs(name, 'spy')) return undefined
    if (file.startsWith(ownFolder) && OWN_PACKAGE.test(file.slice(ownFolder.length))) return undefined
    if (file.startsWith('node:')) return 'node'
    // These stamp events and requests. They should see the test's time, but no test turns on their reads.
    if (isKnownAs(name, 'dom', 'http client', 'logger')) return 'bystander'
    const author = authorOf(file)
    return author === 'platform' || isKnownAs(name, 'build tool') || TOOL_FILE.test(file) ? 'runner' : author
  }
}

/** Tells from the stack whose use of the clock a call is. */
export function callerFinder(tools: WatcherTools): (entry: object, isInTestFile: boolean, isOwn?: boolean) => Reader {
  const { captureFrames, describeSite, fileOf, plainPath } = tools
  const roleOf = roleFinder(tools)
  const roles = new Map<string, Role | undefined>()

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

    function kindOf(): Reader['kind'] {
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
      isDirect: code[0]?.role === 'project',
      key: () => [...code.slice(0, 1), ...inProject.slice(0, FRAMES_IN_KEY)].map(({ frame }) => frame).join(),
      sites: (global) =>
        (inProject.length > 0 ? inProject.slice(0, 3) : code.slice(0, 1)).map(({ frame }) =>
          describeSite(frame, global),
        ),
      isLoadingOtherThan(file) {
        const loader = stack.findIndex((call) => LOADER.test(call.file))
        const module = (loader < 0 ? stack : stack.slice(0, loader)).findLast(({ role }) => role === 'project')
        return module !== undefined && module.file !== plainPath(file)
      },
    }
  }
}

/** Of the frame's function. */
export function nameOf(frame: Frame): string | null | undefined {
  return (frame as Partial<NodeJS.CallSite>).getFunctionName?.()
}
