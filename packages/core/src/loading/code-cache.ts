// Keeps what V8 has compiled, for the next process. The build cannot do it: Node 20 writes the script's path into the result.
import type { Script } from 'node:vm'

const fileSystem = (): typeof import('node:fs') => process.getBuiltinModule('node:fs')

/** In the `node_modules` that holds the package, or else in the package's own, so that it is as trusted as the code. */
function cacheFolderOf(file: string): string {
  const modules = /^.*?[\\/]node_modules(?=[\\/])/.exec(file)?.[0] ?? file.replace(/dist[\\/][^\\/]+$/, 'node_modules')
  return `${modules}/.cache/stilltime`
}

/** One script's cache. V8 checks its own version and flags, but of the source only the length, so a copy comes first. */
class CodeCache {
  private readonly folder: string
  private readonly path: string
  private readonly origin: readonly Buffer[]

  constructor(file: string, source: Buffer) {
    this.folder = cacheFolderOf(file)
    this.path = `${this.folder}/${process.version}-${process.platform}-${process.arch}`
    this.origin = [Buffer.from(`${file}\0${source.length}\0`), source]
  }

  read(): Buffer | undefined {
    try {
      let rest = fileSystem().readFileSync(this.path)
      for (const part of this.origin) {
        if (!part.equals(rest.subarray(0, part.length))) return undefined
        rest = rest.subarray(part.length)
      }
      return rest
    } catch {
      return undefined
    }
  }

  /** Gives whether it could. Others see the whole file or none of it, since V8 may crash on a damaged one. */
  write(script: Script): boolean {
    const fs = fileSystem()
    const draft = `${this.path}.${process.pid}-${process.getBuiltinModule('node:worker_threads').threadId}`
    try {
      fs.mkdirSync(this.folder, { recursive: true })
      // Containers that share the folder may have the same pid.
      fs.writeFileSync(draft, '', { flag: 'wx' })
      try {
        fs.writeFileSync(draft, Buffer.concat([...this.origin, script.createCachedData()]), { flush: true })
        fs.renameSync(draft, this.path)
      } catch (error) {
        fs.rmSync(draft, { force: true })
        throw error
      }
      return true
    } catch {
      return false
    }
  }
}

/** CommonJS as a script that gives a function of `exports` and `require`. */
export function moduleScript(filename: string, source: string, cachedData?: Buffer): Script {
  const { Script } = process.getBuiltinModule('node:vm')
  return new Script(`(function (exports, require) {${source}\n})`, { filename, cachedData })
}

/** The same, compiled only if no earlier process has done it. */
export function cachedScript(file: string, source: Buffer): Script {
  const cache = process.env.NODE_DISABLE_COMPILE_CACHE ? undefined : new CodeCache(file, source)
  const cachedData = cache?.read()
  const script = moduleScript(file, source.toString(), cachedData)
  if (cachedData && !script.cachedDataRejected) return script
  // V8 compiles a function when it is first called, so there is more to keep at the end. But Vitest kills its processes.
  if (cache?.write(script)) process.once('exit', () => cache.write(script))
  return script
}
