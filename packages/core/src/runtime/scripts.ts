// Whose code a frame of a stack is, which follows from the name of its script.
import { canSetTimers } from './bun-internals.ts'
import { isKnownAs } from './known-packages.ts'
import { pathIn } from './paths.ts'

/** One line of a stack. V8's call sites have this shape. */
export interface Frame {
  getFileName(): string | null | undefined
  getLineNumber(): number | null
  getScriptNameOrSourceURL?(): string | null | undefined
  getFunctionName?(): string | null
  isEval?(): boolean
  getEvalOrigin?(): string | undefined
  isAsync?(): boolean
}

/** Whose code a frame is. `platform` is Node, its HTTP client, or a tool that runs tests. */
export type Author = 'project' | 'dependency' | 'platform'

export interface Script {
  readonly file: string
  readonly author: Author
  /**
   * - `passes on`: as a spy or a built-in function does. The caller is whoever called it.
   * - `calls back`: it runs a function that it was handed earlier, by code that need not be on the stack any more.
   */
  readonly role: 'calls' | 'passes on' | 'calls back'
}

const SCRIPTS_KEPT = 5000

const PASSING_MODULE =
  /^node:(async_hooks|diagnostics_channel|internal\/(async_local_storage|util$|test_runner\/mock))|^ext:deno_node\/(timers|async_hooks)\.ts/

/** None of these sets a timer of its own, or reads the time, through a global. */
const CALLING_BACK_MODULE =
  /^node:(events|fs|dns|zlib|internal\/(process\/task_queues|timers|async_hooks|event_target|fs\/read\/context|streams\/(destroy|end-of-stream|pipeline|writable)|crypto\/\w+))$|^ext:deno_node\/_events\.mjs/

/** A spy or a wrapper, where it is part of a larger package. */
const PASSING_FILE = /\/node_modules\/(vitest\/dist\/(chunks\/)?spy\b|stilltime\/bundle\/adapter-kit\/)/

/** In browser mode, Vite bundles `@scope/name/entry` into a file named `@scope_name_entry.js`. */
const BUNDLED_PACKAGE = /\/vitest\/[\da-f]+\/deps\/(?:(@[^/_]+)_)?([^/_]+)[^/]*\.js$/

/** Without a node_modules folder, Deno loads `<cache>/npm/<registry>/<name>/<version>/…`, or JSR's `/<name>/<version>/…`. */
const DENO_PACKAGE = /(?:^|\/npm\/[^/]+)\/((?:@[^/]+\/)?[^/]+)\/\d+\.\d+\.\d+[^/]*\//

/** Code from `eval` has no file, but may name itself in a `sourceURL` comment. */
export function scriptNameOf(frame: Frame | undefined): string {
  return frame?.getFileName() || (frame?.isEval?.() ? frame.getScriptNameOrSourceURL?.() || 'eval' : '')
}

/** A frame's file as a plain path with forward slashes, or '' for a built-in function. */
export function fileOf(frame: Frame | undefined): string {
  return pathIn(scriptNameOf(frame))
}

/** The installed package that holds `file`. The innermost `node_modules` decides, which suits pnpm's layout too. */
export function packageOf(file: string): string | undefined {
  const [, scope, name] = BUNDLED_PACKAGE.exec(file) ?? []
  if (name) return scope ? `${scope}/${name}` : name
  const installed = /.*(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1]
  return installed ?? ('Deno' in globalThis ? DENO_PACKAGE.exec(file)?.[1] : undefined)
}

export function authorOf(file: string): Author {
  // Deno's own modules are `ext:`.
  if (/^(?:node|ext):/.test(file)) return canSetTimers(file) ? 'platform' : 'dependency'
  const name = packageOf(file)
  if (name === undefined) return 'project'
  return isKnownAs(name, 'runner', 'test tool', 'http client') ? 'platform' : 'dependency'
}

function roleOf(file: string): Script['role'] {
  const name = packageOf(file)
  if (name !== undefined) return isKnownAs(name, 'spy', 'wrapper') || PASSING_FILE.test(file) ? 'passes on' : 'calls'
  if (file === '' || PASSING_MODULE.test(file)) return 'passes on'
  return CALLING_BACK_MODULE.test(file) ? 'calls back' : 'calls'
}

/** What follows from a script's name, which is worked out once. */
const scripts = new Map<string, Script>()

export function scriptOf(frame: Frame | undefined): Script {
  const name = scriptNameOf(frame)
  let script = scripts.get(name)
  if (script) return script
  const file = fileOf(frame)
  script = { file, author: authorOf(file), role: roleOf(file) }
  if (scripts.size >= SCRIPTS_KEPT) scripts.clear()
  scripts.set(name, script)
  return script
}
