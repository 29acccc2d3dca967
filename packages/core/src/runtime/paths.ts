// One spelling for a file's path, of the several that Windows, Node and the runners have.

/** Whether a plain path starts with a drive or a host. */
export function isWindowsPath(path: string): boolean {
  return /^(?:[A-Z]:\/|\/\/)/.test(path)
}

/** With forward slashes, no `\\?\` before it, and a capital for its drive, which an editor's terminal may not give it. */
export function plainPath(path: string): string {
  return path
    .replaceAll('\\', '/')
    .replace(/^\/\/\?\/(UNC\/)?/, (_, unc) => (unc ? '//' : ''))
    .replace(/^\/?([a-z]:\/)/i, (_, drive: string) => drive.toUpperCase())
}

/** The plain path in a script's name, which is a path or a URL. */
export function pathIn(name: string): string {
  const [, host, path] = /^(?:file:\/\/([^/]*)|https?:\/\/[^/]*(?:\/@fs)?)([^?#]*)/.exec(name) ?? []
  if (path === undefined) return plainPath(name)
  const whole = host && host !== 'localhost' ? `//${host}${path}` : path
  try {
    return plainPath(decodeURIComponent(whole))
  } catch {
    return plainPath(whole)
  }
}

/** A plain path, without `folder` if it lies in there. */
export function pathFrom(folder: string, path: string): string {
  const root = plainPath(folder).replace(/\/?$/, '/')
  const start = path.slice(0, root.length)
  const isInside = isWindowsPath(path) ? start.toLowerCase() === root.toLowerCase() : start === root
  return isInside ? path.slice(root.length) : path
}
