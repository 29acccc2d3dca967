// The fake timers of `vi` and `jest`. Under a clock their calls drive it, so only the start and the stop change.
import type { NodePath } from '@babel/traverse'
import { isCall, stringIn } from '../../editing/origins.ts'
import { argumentsOf, isDropped, propertiesOf } from '../syntax.ts'
import type { Survey, Use } from '../uses.ts'
import { isNeedless, ownVisits } from './stopping.ts'

const CALL = /^(?:globalThis|vitest|@jest\/globals) (jest|vi|vitest)(?: \w+ \(\))* (\w+)$/
const MOVE = /^(advanceTimers\w+|run(All|OnlyPending)Timers(Async)?|setTimerTickMode)$/
const LEGACY = /legacyFakeTimers['"]?: *true/

function start({ config, refuse }: Survey, node: NodePath): Use {
  const [options] = argumentsOf(node)
  const legacy = options && propertiesOf(options)?.get('legacyFakeTimers')
  if (stringIn(options) === 'legacy' || (legacy ? !legacy.isBooleanLiteral({ value: false }) : LEGACY.test(config))) {
    refuse(node, "Jest's legacy timers are mock functions, and leave the date real. Move to its modern timers first.")
  }
  const hasOptions = (options !== undefined && stringIn(options) !== 'modern') || /\bfakeTimers\b/.test(config)
  const use: Use = {
    node,
    tool: 'runner',
    effect: 'start',
    spec: { options: { timers: 'manual' } },
    rewrite(rewriter, visits) {
      if (visits.length > 0 && visits.every(({ clock }) => clock)) return
      rewriter.start(use, visits, hasOptions || (isCall(node) && !isDropped(node)))
    },
  }
  return use
}

/** Without fake timers, Vitest's call fakes the date alone. */
function setDate({ refuse }: Survey, node: NodePath): Use {
  const use: Use = {
    node,
    tool: 'runner',
    effect: 'set',
    spec: { when: argumentsOf(node)[0], asDate: true, options: { timers: 'real' } },
    rewrite(rewriter, visits) {
      const isStart = visits.some(({ clock }) => !clock)
      const hasTimers = visits.some(({ clock, leaked }) => (clock ?? leaked)?.start.effect === 'start')
      if (isStart && (hasTimers || !isDropped(node))) {
        refuse(
          node,
          'This runs both with and without fake timers. Start a clock before it in each test: useFrozenTime().',
        )
      } else if (isStart) rewriter.start(use, visits)
    },
  }
  return use
}

/** Under a clock the call lets timers fire again, but keeps the date. Where that would show, the clock has to end. */
function stop({ refuse, uses }: Survey, node: NodePath): Use {
  const use: Use = {
    node,
    tool: 'runner',
    effect: 'stop',
    rewrite(rewriter, all) {
      const visits = ownVisits(use, all)
      if (isNeedless(visits) || (visits.length === 0 && uses.some(({ tool }) => tool === 'stilltime'))) return
      if (isCall(node) && !isDropped(node))
        refuse(node, 'Make this call a statement of its own, so that it can become time.restore().')
      else rewriter.callOnClock(use, visits, 'restore')
    },
  }
  return use
}

export function findRunnerTimers(survey: Survey): void {
  for (const [node, origin] of survey.callees) {
    const [, object, method = ''] = CALL.exec(origin) ?? []
    if (method === 'useFakeTimers') survey.uses.push(start(survey, node))
    else if (method === 'useRealTimers') survey.uses.push(stop(survey, node))
    else if (method === 'setSystemTime' && object !== 'jest') survey.uses.push(setDate(survey, node))
    else if (method === 'setSystemTime' || MOVE.test(method)) survey.uses.push({ node, tool: 'runner', effect: 'move' })
  }
}
