import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { describe, expect, test } from 'vitest'

const isFull = import.meta.env.MODE === 'full'

const MACHINE = { LC_ALL: 'fi_FI.UTF-8', TZ: 'America/St_Johns' }
const ZONES = [undefined, 'Europe/Berlin', 'UTC', MACHINE.TZ]
const SAMPLE = [
  'de_DE.UTF-8',
  'tr_TR', // a dotless i
  'ar_EG', // other digits
  'th_TH', // another calendar
]
const MORE = `en_US en_GB en_IN en_DE de de_CH fr_FR fr_CA es_ES es_MX pt_BR it_IT nl_NL sv_SE da_DK nb_NO pl_PL cs_CZ ru_RU
  uk_UA el_GR lt_LT az_AZ he_IL fa_IR hi_IN bn_BD my_MM ja_JP ko_KR zh_CN zh_TW zh_HK vi_VN sw_KE ca_ES@valencia C`
const NAMES = isFull ? [...SAMPLE, ...MORE.split(/\s+/)] : SAMPLE

async function node(args, variables) {
  const options = { cwd: import.meta.dirname, env: { ...process.env, ...variables }, maxBuffer: 2 ** 28 }
  return JSON.parse((await promisify(execFile)(process.execPath, args, options)).stdout)
}

// Node takes its locale from the system's settings there, so no process can be started to compare with.
describe.skipIf(process.platform === 'win32')('as in a process with that LC_ALL', { timeout: 300_000 }, () => {
  test('are the answers under a clock, and the machine’s once there is no locale', async () => {
    const clocks = [...NAMES.map((locale, index) => ({ locale, zone: ZONES[index % 4] })), { zone: 'Europe/Berlin' }]
    const actual = await node(['subject.mjs', JSON.stringify(clocks)], MACHINE)
    for (const [index, { locale = MACHINE.LC_ALL, zone = MACHINE.TZ }] of clocks.entries()) {
      const expected = await node(['oracle.mjs'], { LC_ALL: locale, TZ: zone })
      expect(Object.keys(expected).length).toBeGreaterThan(300)
      expect.soft(actual[index], `${locale} in ${zone}`).toEqual(expected)
    }
  })

  test('are the answers on a timeline, and under a clock there that has a zone alone', async () => {
    const expected = await node(['oracle.mjs'], { LC_ALL: 'tr_TR', TZ: 'Asia/Tokyo' })
    const preload = ['--require', '@stilltime/core/register']
    const variables = { ...MACHINE, STILLTIME_LOCALE: 'tr_TR' }
    expect(await node([...preload, 'oracle.mjs'], { ...variables, STILLTIME_ZONE: 'Asia/Tokyo' })).toEqual(expected)

    const clocks = [{ locale: 'fi-FI', zone: 'Asia/Tokyo' }, { zone: 'Asia/Tokyo' }]
    expect(await node([...preload, 'subject.mjs', JSON.stringify(clocks)], variables)).toEqual([
      await node(['oracle.mjs'], { ...MACHINE, TZ: 'Asia/Tokyo' }),
      expected,
    ])
  })
})
