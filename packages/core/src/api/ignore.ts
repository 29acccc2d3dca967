import { packageOf } from '../runtime/scripts.ts'

const PACKAGE_NAME = /^(@[^/]+\/)?[^/]+$/

export function globSource(glob: string): string {
  return glob.replace(/\*\*\/|\*\*|\*|[.+?^${}()|[\]\\]/g, (token) => {
    if (token === '**/') return '(?:.*/)?'
    if (token === '**') return '.*'
    return token === '*' ? '[^/]*' : `\\${token}`
  })
}

function matcher(pattern: string | RegExp): (file: string) => boolean {
  if (typeof pattern !== 'string') return (file) => file.search(pattern) >= 0
  const glob = pattern.trim().replaceAll('\\', '/')
  const source = globSource(glob.replace(/^\.?\/|\/$/g, ''))
  const asName = PACKAGE_NAME.test(glob) ? new RegExp(`^${source}(?:/|$)`) : undefined
  // A bare name is a package's: it must not catch a folder of the project that happens to share it.
  const isPath = !asName || /\.[cm]?[jt]sx?$/.test(glob)
  const asPath = isPath ? new RegExp(`(?:^|/)${source}(?:/|$|\\.[cm]?[jt]sx?$)`) : undefined
  return (file) => Boolean(asName?.test(packageOf(file) ?? '') || asPath?.test(file))
}

/** Says whether a file belongs to one of the packages, or lies on one of the paths. */
export function ignoring(patterns: ReadonlyArray<string | RegExp>): (file: string) => boolean {
  const matchers = patterns.map(matcher)
  return (file) => file !== '' && matchers.some((matches) => matches(file))
}
