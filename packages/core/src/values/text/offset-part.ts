import { MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from '../calendar.ts'
import { show } from '../show.ts'
import { formatOffset } from '../zone-offsets.ts'
import { ambiguousTime, invalidTime } from './refusal.ts'
import { offsetsNamed } from './zone-words.ts'

const OFFSET = /(?: (?:gmt|utc?) ?| |(?<=\d)(?=\+))([+-])(?!\d{5}\b)(\d\d?)(?:(:?)(\d\d)(?:\3(\d\d))?)?(?=[ ,]|$)/g
const LONG_NAME = /(?<= )(?:[a-z][a-z-]+ )+time\b/
// Go ends with whatever abbreviation the zone has. After a number, one that we do not know can add nothing.
const NAME_AFTER_NUMBER = /(?<=^\d{4}-\d\d-\d\d +[+-]\d{4}) [a-z]{2,4}t$/
const WORD = /(?<![a-z])[a-z]{1,5}(?![a-z\d])/g

/** What text says about its offset from UTC. */
export interface OffsetPart {
  /** East of UTC. */
  offsetMs: number | undefined
  /** The text without the offset. */
  rest: string
}

/** Takes every mention of an offset out of lower-case text. Go and Rails print both a number and a name. */
export function takeOffset(plain: string, text: string): OffsetPart {
  const mentions: { name: string; offsetsMs: readonly number[] }[] = []
  const takeName = (name: string): string => {
    const offsetsMs = offsetsNamed(name)
    if (offsetsMs) mentions.push({ name, offsetsMs })
    return offsetsMs ? ' ' : name
  }
  const rest = plain
    .replace(NAME_AFTER_NUMBER, (name) => (offsetsNamed(name.trim()) ? name : ''))
    .replace(OFFSET, (name, sign: string, hours: string, _colon, minutes = '0', seconds = '0') => {
      mentions.push({ name, offsetsMs: [checkedOffsetMs(sign, Number(hours), Number(minutes), Number(seconds), text)] })
      return ' '
    })
    .replace(LONG_NAME, (name) => {
      if (takeName(name) === ' ') return ' '
      throw invalidTime(text, `names its zone as ${show(name)}, which gives no known offset. ${WAY_OUT}`)
    })
    .replace(WORD, takeName)

  const [first] = mentions
  if (!first) return { offsetMs: undefined, rest }
  const agreed = first.offsetsMs.filter((ms) => mentions.every(({ offsetsMs }) => offsetsMs.includes(ms)))
  if (agreed.length === 0) throw invalidTime(text, 'gives offsets that contradict each other. Keep only one.')
  if (agreed.length > 1) {
    const meanings = agreed.map(formatOffset).join(' or ')
    throw ambiguousTime(
      text,
      `has the abbreviation ${first.name.toUpperCase()}, which means several zones: ${meanings}. ${WAY_OUT}`,
    )
  }
  return { offsetMs: agreed[0], rest }
}

const WAY_OUT = "Replace it with an offset, or a zone in brackets as in '2020-01-31 09:30[Asia/Kolkata]'."

/** An offset in ms east of UTC, or an error if no zone can have it. */
export function checkedOffsetMs(sign: string, hours: number, minutes: number, seconds: number, text: string): number {
  if (hours > 23 || minutes > 59 || seconds > 59) {
    throw invalidTime(text, 'has an impossible offset. Use one from -23:59 to +23:59.')
  }
  const ms = hours * MS_PER_HOUR + minutes * MS_PER_MINUTE + seconds * MS_PER_SECOND
  return sign === '-' ? 0 - ms : ms
}
