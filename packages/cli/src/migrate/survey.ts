import type { NodePath } from '@babel/traverse'
import { child, isCall, isMember, memberOf, originOf, outer } from '../editing/origins.ts'
import type { Leftover } from '../editing/outcome.ts'
import { lineOf, type Source } from '../editing/source.ts'
import { findHazards } from './hazards.ts'
import { findHelpers, type Helper } from './helpers.ts'
import { Outline } from './outline.ts'
import { Rehearsal } from './rehearsal.ts'
import { findDateMocks } from './tools/date-mocks.ts'
import { findNodeTimers } from './tools/node-timers.ts'
import { findRunnerTimers } from './tools/runner.ts'
import { findSinon } from './tools/sinon.ts'
import { type Survey, startsFakeTime, type Use, type Visit } from './uses.ts'

/** A file without one of these is not parsed. */
export const MENTIONS_A_TOOL: RegExp =
  /useFakeTimers|setSystemTime|fake-timers|lolex|mockdate|timekeeper|\btimers\b[\s\S]*\.enable\(/

const OWN_STARTER = /^@?stilltime\S* (useFrozenTime|useRunningTime|freeze|travel)$/

/** What the rest of a project means for one file. */
export interface Surroundings {
  /** The text of the runner's configuration and set-up files. */
  readonly config: string
  /** A set-up file ends fake time after each test. */
  readonly isCleanedUp: boolean
  helperFor(name: string, importer: string): Helper | undefined
  readsDate(path: string): boolean
}

const ALONE: Surroundings = { config: '', isCleanedUp: false, helperFor: () => undefined, readsDate: () => false }

/** All that one file does with fake time. */
export class FileSurvey implements Survey {
  readonly source: Source
  readonly config: string
  readonly uses: Use[] = []
  readonly callees: Map<NodePath, string> = new Map()
  readonly leftovers: Leftover[] = []
  readonly outline: Outline
  readonly rehearsal: Rehearsal
  readonly readsDate: () => boolean

  constructor(source: Source, around: Surroundings = ALONE) {
    this.source = source
    this.config = around.config
    this.readsDate = () => around.readsDate(source.path)
    for (const node of source.nodes) {
      const isHandedOn = node.listKey === 'arguments' && (node.isIdentifier() || isMember(node))
      const origin = isCall(node) ? originOf(child(node, 'callee')) : isHandedOn ? originOf(node) : undefined
      if (origin) this.callees.set(node, origin)
      if (origin && OWN_STARTER.test(origin))
        this.uses.push({ node, tool: 'stilltime', effect: 'start', endsItself: true })
    }
    for (const find of [findRunnerTimers, findSinon, findDateMocks, findNodeTimers]) find(this)
    this.findLooseEnds()
    if (this.uses.some(startsFakeTime)) {
      findHazards(this)
      findHelpers(this, (name) => around.helperFor(name, source.path))
    }
    this.outline = new Outline(source, this.uses)
    this.rehearsal = new Rehearsal(source, this.outline, around.isCleanedUp)
  }

  readonly refuse = (node: NodePath, advice: string): void => {
    this.leftovers.push({ path: this.source.path, line: lineOf(node), advice })
  }

  visitsOf(use: Use): readonly Visit[] {
    return this.rehearsal.visits.get(use) ?? []
  }

  /** A date mock, or one of its functions, that goes where it cannot be followed. */
  private findLooseEnds(): void {
    for (const binding of Object.values(this.source.program.scope.bindings)) {
      for (const mention of binding.referencePaths) {
        if (!/^(mockdate|timekeeper)( \w+)?$/.test(originOf(mention) ?? '')) continue
        const node = outer(memberOf(mention) ?? mention)
        const isFollowed =
          node.key === 'callee' || node.key === 'init' || memberOf(node) || this.uses.some((use) => use.node === node)
        if (!isFollowed) this.refuse(node, 'The tool goes to other code here. Call its functions directly.')
      }
    }
  }
}
