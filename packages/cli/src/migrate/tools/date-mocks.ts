// MockDate and timekeeper, which fake the date and leave timers real.
import type { NodePath } from '@babel/traverse'
import { isCall } from '../../editing/origins.ts'
import { endOf, startOf } from '../../editing/source.ts'
import { dateAround } from '../rewriter.ts'
import { argumentsOf, isRemovable, removeCall } from '../syntax.ts'
import type { ClockSpec, Survey, Use } from '../uses.ts'
import { isNeedless, ownVisits } from './stopping.ts'

type DateMock = 'mockdate' | 'timekeeper'

const CALL = /^(mockdate|timekeeper) (\w+)$/
const OPTIONS = { timers: 'real' }

function set({ refuse }: Survey, node: NodePath, tool: DateMock, isRunning: boolean): Use {
  const [when, offset] = argumentsOf(node)
  if (offset)
    refuse(node, 'Only MockDate 2 takes an offset. Write useFrozenTime(date, { zone: { offsetMinutes: -offset } }).')
  const spec: ClockSpec = { when, asDate: true, isRunning, options: OPTIONS }
  const use: Use = {
    node,
    tool,
    effect: 'set',
    spec,
    rewrite(rewriter, visits) {
      // timekeeper's `travel` leaves a frozen date frozen.
      const canSet =
        visits.length > 0 && visits.every(({ clock }) => clock && (isRunning || !clock.start.spec?.isRunning))
      if (canSet) rewriter.callOnClock(use, visits, 'set', when ? spec : { when: `${rewriter.nameOf('real')}.now()` })
      else if (!visits.some(({ clock }) => clock?.start.spec?.isRunning) || isRunning) rewriter.start(use, visits)
      else
        refuse(
          node,
          'A running clock cannot be frozen. End it with time.restore(), and start another with useFrozenTime().',
        )
    },
  }
  return use
}

function reset(node: NodePath, tool: DateMock): Use {
  const use: Use = {
    node,
    tool,
    effect: 'stop',
    rewrite(rewriter, all) {
      const visits = ownVisits(use, all)
      if (isNeedless(visits) && isRemovable(node)) removeCall(rewriter.source, node)
      else rewriter.callOnClock(use, visits, 'restore')
    },
  }
  return use
}

function withFreeze(node: NodePath, when: NodePath, callback: NodePath): Use {
  return {
    node,
    tool: 'timekeeper',
    effect: 'watch',
    rewrite(rewriter) {
      const { source } = rewriter
      source.replaceRange(startOf(node), startOf(when), `${rewriter.nameOf('withTime')}(`)
      source.wrap(when, ...dateAround({ when, asDate: true }))
      source.insert(endOf(callback), `, ${source.literal(OPTIONS)}`)
    },
  }
}

export function findDateMocks(survey: Survey): void {
  for (const [node, origin] of survey.callees) {
    const [, name, method] = CALL.exec(origin) ?? []
    const tool = name as DateMock | undefined
    const [when, callback] = argumentsOf(node)
    if (!tool) continue
    if (method === 'reset') survey.uses.push(reset(node, tool))
    else if (method === 'withFreeze' && when && callback) survey.uses.push(withFreeze(node, when, callback))
    else if (isCall(node) && /^(set|freeze|travel)$/.test(method ?? ''))
      survey.uses.push(set(survey, node, tool, method === 'travel'))
    else if (method === 'isKeepingTime')
      survey.refuse(node, 'stilltime has no `isKeepingTime`. Compare Date.now() with real.now().')
    else
      survey.refuse(
        node,
        `stilltime has nothing for \`${method}\` used in this way. Start the clock with useFrozenTime(date).`,
      )
  }
}
