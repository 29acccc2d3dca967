import {
  Block,
  createFileFixtures,
  extendTable,
  FixtureTestRun,
  NO_FIXTURES,
  ownStarters,
  wrapUserFunction,
} from '@stilltime/adapter-kit'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const COUNT = 7
const indices = fc.uniqueArray(fc.nat(COUNT - 1))

/** Each fixture may need those with a lower number, so there is no cycle. */
const graphs = fc
  .array(indices, { minLength: COUNT, maxLength: COUNT })
  .map((lists) => lists.map((needs, index) => needs.filter((need) => need < index)))

/** A function that destructures the fixtures `needs`, as a user would write it, and passes their values on. */
function asking(needs, body) {
  const names = needs.map((need) => `f${need}`).join(', ')
  return new Function('body', `return async ({ ${names} }, use) => body([${names}], use)`)(body)
}

function reachable(graph, wanted) {
  return [...new Set(wanted.flatMap((index) => [index, ...reachable(graph, graph[index])]))].sort()
}

test('in any graph, what is needed is built once and torn down in reverse, whichever teardowns throw', async () => {
  const property = fc.asyncProperty(graphs, indices, indices, async (graph, wanted, throwing) => {
    const built = []
    const tornDown = []
    const fixtures = graph.map((needs, index) => [
      `f${index}`,
      asking(needs, async (values, use) => {
        expect(values).toEqual(needs)
        built.push(index)
        await use(index)
        tornDown.push(index)
        if (throwing.includes(index)) throw index
      }),
    ])
    const block = new Block({ global: globalThis, starters: ownStarters, collecting: () => undefined })
    const table = extendTable(NO_FIXTURES, Object.fromEntries(fixtures))
    const run = new FixtureTestRun(block, table, () => createFileFixtures(block))
    const calls = []
    const body = asking(wanted, (values) => calls.push(values))

    await wrapUserFunction(body, () => run)()
    const errors = await run.finish(0)

    expect(calls).toEqual([wanted])
    expect(built.toSorted()).toEqual(reachable(graph, wanted))
    expect(tornDown).toEqual(built.toReversed())
    expect(errors).toEqual(tornDown.filter((index) => throwing.includes(index)))
  })
  await fc.assert(property, { seed: 20200101, numRuns: 200 })
})
