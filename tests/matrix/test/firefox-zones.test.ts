import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { openFirefox } from '../harness/firefox.mjs'

const CORE = new URL('../../../packages/core', import.meta.url).href
const ZONES = ['America/New_York', 'Australia/Lord_Howe']

/** Dates as people and programs write them, beside the probe's own. */
const TEXTS = [
  ...['7/4/2021', '7/4/21 9:30 pm', '7/4/2021, 9:30:00 AM', '07.04.2021', '2021/07/04', '2021-7-4', '2021.07.04 10:00'],
  ...[
    'July 4, 2021',
    'Jul 2021',
    '4 July 2021 10:30pm',
    '04-Jul-2021',
    '04-Jul-21 10:00',
    'Sunday, July 4, 2021 10:30',
  ],
  ...[
    'Sun Jul 04 2021 10:30:00 GMT+0200 (CEST)',
    'Sun Jul 4 10:30:00 2021',
    'Sun Jul 4 10:30:00 EDT 2021',
    '10:30 7/4/2021',
  ],
  ...['2021', '2021-07', '2021-07-04T10:30', '2021-07-04 10:30:00.123456', '2021-07-04 10:30Z', '2021-07-04 10:30+02'],
  ...[
    '2021-07-04T10:30:00+0200',
    '2021-07-04T24:00',
    '2021-07-04 10:30 UTC',
    ' 2021-07-04 ',
    '2021-02-30',
    'March',
    '',
  ],
]

/** Firefox finds a date in many a jumble of pieces. Those only have to be dates under a clock too, or not to be. */
function essence([kind, text], answer) {
  // As in V8, the name of a far period, such as war time, is a guess.
  if (kind === 'read' && !(text > -6e11 && text < 4e12)) return answer.replace(/ \(.*?\)/, '')
  const isJumble =
    kind === 'parse' && !TEXTS.includes(text) && !/^([+-]?\d{4,6}[-/]\d\d[-/]\d\d([T ][\d:.]+)?|\w{3}, .+)$/.test(text)
  return isJumble ? answer.includes('NaN') : answer
}

/** What the body of an async function gives in a Firefox that was started with that `TZ`. */
async function inFirefox(TZ, body) {
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') return server.emit('result', await json(request), response.end())
    if (request.url.endsWith('.mjs')) {
      return response.setHeader('content-type', 'text/javascript').end(readFileSync(new URL(CORE + request.url)))
    }
    response.setHeader('content-type', 'text/html; charset=utf-8').end(`<script type="module">
      import { answer, makeQuestions } from '/test/zones/probe.mjs'
      const result = await (async () => { ${body} })().catch((error) => ({ error: error + error.stack }))
      fetch('/', { method: 'POST', body: JSON.stringify(result) })
    </script>`)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const close = await openFirefox(`http://127.0.0.1:${server.address().port}`, { TZ })
  try {
    const [result] = await once(server, 'result', { signal: AbortSignal.timeout(120_000) })
    expect(result.error).toBeUndefined()
    return result
  } finally {
    await close()
    server.close()
  }
}

test('under a clock, Firefox answers as a Firefox with that TZ does', async () => {
  const oracles = []
  for (const zone of ZONES) {
    const asking = `const questions = JSON.parse(JSON.stringify(makeQuestions(${ZONES.indexOf(zone)}, 40)))
      questions.push(...${JSON.stringify(TEXTS)}.map((text) => ['parse', text]))
      return { questions, expected: questions.map(answer) }`
    oracles.push({ zone, ...(await inFirefox(zone, asking)) })
  }
  const answers = await inFirefox(
    'America/St_Johns',
    `const { withTime } = await import('/dist/index.mjs')
    return ${JSON.stringify(oracles)}.map(({ zone, questions }) => withTime(0, () => questions.map(answer), { zone }))`,
  )

  const differences = oracles.flatMap(({ zone, questions, expected }, index) => {
    expect(questions.length).toBeGreaterThan(2000)
    return questions
      .map((question, n) => ({ zone, question, actual: answers[index][n], expected: expected[n] }))
      .filter(({ question, actual, expected }) => essence(question, actual) !== essence(question, expected))
  })
  expect(differences.slice(0, 10)).toEqual([])
})
