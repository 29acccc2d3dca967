import type { FileRule } from '../virtual/settings.ts'
import { globSource } from './ignore.ts'

/** A fake that a test hands to strict code is an injected clock, so its reads are the test's. */
const TEST_FILE = /(?:^|\/)(?:tests?|__tests__|__mocks__)\/|\.(?:test|spec)\.[^/]+$/

/** Leaves out the folders that the working directory shares, so that `src/**` does not match all of /usr/src/app. */
function withinProject(file: string): string {
  const root = globalThis.process?.cwd?.().replaceAll('\\', '/').split('/') ?? []
  const parts = file.split('/')
  return parts.slice(parts.findIndex((part, index) => part !== root[index])).join('/')
}

function asRegExp(pattern: string | RegExp): RegExp {
  if (typeof pattern !== 'string') return pattern
  const glob = withinProject(pattern.trim().replace(/^!/, '').replaceAll('\\', '/')).replace(/^\.?\/|\/$/g, '')
  const source = globSource(glob).replace(/\\\{(.*?)\\\}/g, (_, choices) => `(?:${choices.replaceAll(',', '|')})`)
  return new RegExp(`(?:^|/)${source}(?:/|$|\\.[cm]?[jt]sx?$)`)
}

export function isExclusion(pattern: string | RegExp): boolean {
  return typeof pattern === 'string' && pattern.trim().startsWith('!')
}

/** What `strict: { in: patterns }` says of each of the project's files. */
export function strictIn(patterns: ReadonlyArray<string | RegExp>): (file: string) => FileRule {
  const covered = patterns.filter((pattern) => !isExclusion(pattern)).map(asRegExp)
  const excluded = patterns.filter(isExclusion).map(asRegExp)
  return (file) => {
    const path = withinProject(file)
    const matches = (pattern: RegExp): boolean => path.search(pattern) >= 0
    if (excluded.some(matches)) return 'free'
    if (covered.some(matches)) return 'strict'
    return TEST_FILE.test(path) ? 'free' : 'as its caller'
  }
}
