// Which values are stilltime's clocks, without types to tell.
import type * as ES from 'estree'
import { keyOf, type Origin, type Origins, PARAMETER, parentOf } from './origins.ts'

const OWN_MODULE = /^@?stilltime(\/|$)/
const STARTER = /^(useFrozenTime|useRunningTime|freeze|travel|createClock) \(\)$/
const TEST_OR_HOOK = /^([fx]?(it|test|specify)|\w+(Test|It)|(before|after|around)(Each|All)?|setup|teardown)$/

/** `['test', 'skip', 'each']` for `test.skip.each(rows)`. */
function namesIn(callee: ES.Node): string[] {
  if (callee.type === 'Identifier') return [callee.name]
  if (callee.type === 'CallExpression') return namesIn(callee.callee)
  if (callee.type === 'TaggedTemplateExpression') return namesIn(callee.tag)
  if (callee.type !== 'MemberExpression') return []
  return [...namesIn(callee.object), keyOf(callee.property, callee.computed) ?? '']
}

/** The call that is given this function. */
export function callTaking(callback: ES.Node): ES.CallExpression | undefined {
  const parent = parentOf(callback)
  return parent.type === 'CallExpression' && parent.callee !== callback ? parent : undefined
}

/** A function whose promise the runner awaits. */
export function isTestOrHook(callback: ES.Node): boolean {
  const call = callTaking(callback)
  const names = call ? namesIn(call.callee) : []
  // node:test's subtests are `t.test(…)`, and Playwright's blocks `test.describe(…)`.
  return names.slice(0, 2).some((name) => TEST_OR_HOOK.test(name)) && !names.includes('describe')
}

function isFixture(callback: ES.Node): boolean {
  let node = parentOf(callback)
  while (['Property', 'ArrayExpression', 'ObjectExpression'].includes(node.type)) node = parentOf(node)
  return node.type === 'CallExpression' && namesIn(node.callee).at(-1) === 'extend'
}

export class Clocks {
  private readonly origins: Origins

  constructor(origins: Origins) {
    this.origins = origins
  }

  has({ path: [root = '', ...steps], parameter }: Origin): boolean {
    if (root !== PARAMETER || !parameter) return OWN_MODULE.test(root) && STARTER.test(steps.join(' '))
    const { node, owner } = parameter
    if (steps.join() === 'time') return isTestOrHook(owner) || isFixture(owner) || this.isTyped(node, 'TimeContext')
    if (steps.length > 0) return false
    const call = callTaking(owner)
    return this.isTyped(node, 'Time') || (node === owner.params[0] && !!call && this.isOwn(call.callee, 'withTime'))
  }

  private isOwn(node: ES.Node, name: string): boolean {
    return this.origins.of(node).some(({ path }) => OWN_MODULE.test(path[0] ?? '') && path.slice(1).join() === name)
  }

  private isTyped(parameter: ES.Node, name: string): boolean {
    type Annotated = { typeAnnotation?: { typeAnnotation: { typeName?: ES.Node } } }
    const typeName = (parameter as Annotated).typeAnnotation?.typeAnnotation.typeName
    return typeName !== undefined && this.isOwn(typeName, name)
  }
}
