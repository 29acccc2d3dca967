import { expect, test } from 'vitest'
import { runNode } from './processes.ts'

const SEED = 20_200_101
const isFull = import.meta.env.MODE === 'full'

const SAMPLE = [
  'UTC',
  'Etc/GMT',
  'Etc/GMT+5',
  'America/New_York',
  'US/Pacific',
  'Asia/Kolkata',
  'America/Sao_Paulo', // skipped midnights
  'Australia/Lord_Howe', // changes of half an hour
  'Pacific/Apia', // a skipped day
  'Europe/Dublin', // negative daylight saving
  'Africa/Casablanca', // a change for Ramadan, and no name
  'Africa/Monrovia', // seconds in the offset until 1972
  'Europe/Istanbul', // daylight time under a name that it no longer has
  'America/St_Johns', // the machine's own
]

// Where `Intl` has no name for a past period, nothing tells whether it counted as daylight time. See docs/guides/zones.md.
const UNSURE_NAMES =
  /\/(?:Windhoek|Adak|Anchorage|Juneau|Nome|Aqtau|Aqtobe|Atyrau|Bishkek|Famagusta|Oral|Qostanay|Qyzylorda|Samarkand|Astrakhan|Kirov|Saratov)$/

const zones = isFull ? [...new Set([...SAMPLE, ...Intl.supportedValuesOf('timeZone')])] : SAMPLE
const batches = Array.from({ length: Math.ceil(zones.length / 14) }, (_, n) => zones.slice(14 * n, 14 * n + 14))

test.for(batches.map((batch) => [batch[0], batch]))(
  'answers as a process with that TZ does, for the zones from %s on',
  { timeout: 300_000 },
  async ([, batch]) => {
    const oracles = []
    for (const zone of batch) {
      oracles.push({ zone, ...(await runNode(zone, ['oracle.mjs', `${SEED + zones.indexOf(zone)}`, '10'])) })
    }
    const answers = await runNode('America/St_Johns', ['subject.mjs'], oracles)

    const differences = oracles.flatMap(({ zone, questions, answers: expected }, index) => {
      const tidy = (text) => (UNSURE_NAMES.test(zone) ? text.replace(/(GMT[+-]\d{4}) \(.*?\)/, '$1') : text)
      expect(questions.length).toBeGreaterThan(800)
      return questions
        .map((question, n) => ({ zone, question, actual: tidy(answers[index][n]), expected: tidy(expected[n]) }))
        .filter(({ actual, expected }) => actual !== expected)
    })
    expect(differences.slice(0, 10)).toEqual([])
  },
)
