// Moves one file over, or says why not.
import {
  addAtTop,
  addImport,
  importsTypes,
  isImported,
  moduleNameIn,
  removeImport,
  withoutUnusedImports,
} from '../editing/imports.ts'
import { children, originOfBinding, stringIn } from '../editing/origins.ts'
import { lineOf, type Source } from '../editing/source.ts'
import { FileRewriter } from './rewriter.ts'
import type { FileSurvey } from './survey.ts'
import { type FakeTime, startsFakeTime } from './uses.ts'

/** Where a file gets its clocks from. */
export interface Target {
  readonly adapter: string
  readonly inModulePackage: boolean
}

const NODE_ALONE = /^(run|snapshot|assert|only|skip|todo|expectFailure|Mock\w*|Suite\w+|Hook\w+|Test(?!Context$)\w+)$/

function leftOn({ start }: FakeTime): string {
  return `This relies on fake time that line ${lineOf(start.node)} has left on, and a clock ends with its test or block. Start it in a beforeEach, or end it where it is no longer needed.`
}

/** What depends on the order in which the file runs. */
function checkOrder(survey: FileSurvey): void {
  const { uses, rehearsal, outline, refuse } = survey
  const blamed = new Set<unknown>()
  const refuseOnce = (node: Parameters<typeof refuse>[0], leaked: FakeTime): void => {
    if (!blamed.has(leaked.start)) refuse(node, leftOn(leaked))
    blamed.add(leaked.start)
  }
  for (const use of uses) {
    const visits = survey.visitsOf(use)
    const leaked = visits.find((visit) => visit.leaked)?.leaked
    if (use.effect === 'move' && leaked) refuseOnce(use.node, leaked)
    const isForeign = ({ tool }: FakeTime['start']): boolean =>
      tool !== use.tool && !(tool === 'stilltime' && use.tool === 'runner')
    const other = visits.find(({ clock }) => clock && isForeign(clock.start))?.clock
    if (other && (startsFakeTime(use) || use.effect === 'move')) {
      refuse(
        use.node,
        `Line ${lineOf(other.start.node)} has started another tool's fake time. Use one clock for both: useFrozenTime(when).`,
      )
    }
    const startsAnew = startsFakeTime(use) && visits.some(({ clock }) => !clock)
    const outlived = visits.find(
      ({ clock, scope }) => clock && clock.scope !== scope && clock.stoppedIn !== scope,
    )?.clock
    if (startsAnew && outlived && outlived.start.tool === use.tool) {
      refuse(
        use.node,
        `This runs both with and without the fake time of line ${lineOf(outlived.start.node)}. Start that in a beforeEach.`,
      )
    }
    if (use.tool && use.node.findParent((one) => / (vi|jest) (hoisted|mock)$/.test(survey.callees.get(one) ?? ''))) {
      refuse(
        use.node,
        'This runs before the imports, where no clock can start. Call freeze(when) below them, then load the code with import().',
      )
    }
    if (!outline.hasTests && startsFakeTime(use) && visits.every(({ clock }) => clock?.start.tool !== 'stilltime')) {
      refuse(
        use.node,
        'This fakes time for the tests of other files. Use useFrozenTime(when) here, or `stilltime init --at` for a whole suite.',
      )
    }
  }
  for (const { test, leaked } of rehearsal.heirs) if (leaked.hasDate) refuseOnce(test, leaked)
}

/** The adapter has node:test's exports, and has to stand in for it to know where each test ends. */
function importTestsFrom(source: Source, adapter: string): Source {
  for (const statement of children(source.program, 'body')) {
    for (const part of statement.isVariableDeclaration() ? children(statement, 'declarations') : [statement]) {
      const name = moduleNameIn(part)
      if (!name || stringIn(name) !== 'node:test' || (part.isImportDeclaration() && part.node.importKind === 'type'))
        continue
      source.replace(name, source.literal(adapter))
      // What `require` gives for node:test is the function itself.
      const isWhole =
        part.isVariableDeclarator() && part.node.id.type === 'Identifier' && part.node.init === name.parent
      if (isWhole && name.parentPath) source.wrap(name.parentPath, '', '.test')
    }
  }
  return source.edited()
}

/** Takes what the adapter lacks, such as `snapshot` and most types, from node:test again. */
function withRestFromNode(source: Source, adapter: string): Source {
  for (const [name, binding] of Object.entries(source.program.scope.bindings)) {
    const [from, exported = 'test', ...deeper] = originOfBinding(binding)?.split(' ') ?? []
    if (from !== adapter || deeper.length > 0 || !NODE_ALONE.test(exported) || !isImported(binding)) continue
    const type = binding.path.isImportSpecifier({ importKind: 'type' }) ? 'type ' : ''
    removeImport(source, binding)
    const without = source.edited()
    addImport(
      without,
      'node:test',
      [`${type}${exported}${name === exported ? '' : ` as ${name}`}`],
      binding.kind === 'module',
    )
    return withRestFromNode(without.edited(), adapter)
  }
  return source
}

/** The file's new text. It is the old one if `survey` has leftovers afterwards. */
export function moved(survey: FileSurvey, { adapter, inModulePackage }: Target): string {
  const { source, uses } = survey
  const rewriter = new FileRewriter(source)
  checkOrder(survey)
  const tools = new Set(uses.filter(startsFakeTime).map(({ tool }) => tool))
  for (const use of uses)
    if (!use.tool || tools.has(use.tool) || use.effect === 'watch') use.rewrite?.(rewriter, survey.visitsOf(use))
  if (survey.leftovers.length > 0) return source.text
  rewriter.finish()
  let edited = source.edited()
  if (edited === source) return source.text

  if (adapter.endsWith('node-test')) edited = withRestFromNode(importTestsFrom(edited, adapter), adapter)
  const { sharedHandle } = rewriter
  const type = sharedHandle && source.isTypeScript ? `: ${importsTypes(source) ? rewriter.nameOf('Time') : 'any'}` : ''
  const names = [...rewriter.imports]
    .map(
      ([exported, name]) => `${exported === 'Time' ? 'type ' : ''}${exported}${name === exported ? '' : ` as ${name}`}`,
    )
    .sort()
  if (names.length > 0) addImport(edited, adapter, names, inModulePackage)
  if (sharedHandle) addAtTop(edited, `let ${sharedHandle}${type}`, true)
  return withoutUnusedImports(source, edited.edited()).text
}
