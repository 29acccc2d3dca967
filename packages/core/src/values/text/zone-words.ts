import { MS_PER_HOUR } from '../calendar.ts'

/** Hours east of UTC, and the names that stand for that offset. A name in several rows is ambiguous. */
const NAMES_BY_OFFSET: readonly (readonly [hours: number, abbreviations: string, ...longNames: string[]])[] = [
  [-11, 'sst'],
  [-10, 'hst hast', 'hawaii-aleutian standard'],
  [-9, 'akst hdt hadt', 'alaska standard', 'hawaii-aleutian daylight'],
  [-8, 'pst akdt', 'pacific standard', 'alaska daylight'],
  [-7, 'mst pdt', 'mountain standard', 'pacific daylight'],
  [-6, 'cst mdt', 'central standard', 'mountain daylight'],
  [-5, 'est cdt cst', 'eastern standard', 'central daylight'],
  [-4, 'edt ast', 'eastern daylight', 'atlantic standard'],
  [-3.5, 'nst', 'newfoundland standard'],
  [-3, 'adt brt pmst', 'atlantic daylight', 'brasilia standard'],
  [-2.5, 'ndt', 'newfoundland daylight'],
  [-2, 'gst pmdt'],
  [0, 'z ut utc gmt wet', 'coordinated universal', 'greenwich mean', 'western european standard'],
  [1, 'cet west wat bst ist', 'central european standard', 'western european summer', 'west africa standard'],
  [1, '', 'british summer', 'irish standard'],
  [2, 'cest eet sast cat ist', 'central european summer', 'eastern european standard', 'south africa standard'],
  [2, '', 'central africa', 'israel standard'],
  [3, 'eest msk eat idt ast', 'eastern european summer', 'moscow standard', 'east africa', 'israel daylight'],
  [4, 'gst', 'gulf standard'],
  [5, 'pkt', 'pakistan standard'],
  [5.5, 'ist', 'india standard'],
  [5.75, 'npt', 'nepal'],
  [6, 'bst', 'bangladesh standard'],
  [7, 'wib ict', 'western indonesia', 'indochina'],
  [8, 'awst hkt sgt wita pht cst sst', 'australian western standard', 'hong kong standard', 'singapore standard'],
  [8, '', 'china standard', 'philippine standard'],
  [8.75, 'acwst', 'australian central western standard'],
  [9, 'jst kst wit', 'japan standard', 'korean standard'],
  [9.5, 'acst', 'australian central standard'],
  [10, 'aest chst', 'australian eastern standard', 'chamorro standard'],
  [10.5, 'acdt lhst', 'australian central daylight'],
  [11, 'aedt lhdt', 'australian eastern daylight'],
  [12, 'nzst', 'new zealand standard'],
  [13, 'nzdt', 'new zealand daylight'],
]

let offsetsByName: Map<string, number[]> | undefined

/** Every offset, in ms east of UTC, that a lower-case name such as `pst` or `japan standard time` can mean. */
export function offsetsNamed(name: string): readonly number[] | undefined {
  if (!offsetsByName) {
    offsetsByName = new Map()
    for (const [hours, abbreviations, ...longNames] of NAMES_BY_OFFSET) {
      for (const key of [...(abbreviations.match(/\w+/g) ?? []), ...longNames.map((long) => `${long} time`)]) {
        offsetsByName.set(key, [...(offsetsByName.get(key) ?? []), hours * MS_PER_HOUR])
      }
    }
  }
  return offsetsByName.get(name)
}
