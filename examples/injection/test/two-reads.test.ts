import { useFrozenTime } from 'stilltime/vitest'
import { expect, test } from 'vitest'
import { createNote, createNoteReadingTwice, wasEdited } from '../src/note.ts'

test('a plain freeze hides the bug', () => {
  useFrozenTime('2020-01-01')
  expect(wasEdited(createNoteReadingTwice())).toBe(false)
})

test('a clock that steps at each read exposes it', () => {
  useFrozenTime('2020-01-01', { step: '1ms' })
  expect(wasEdited(createNoteReadingTwice())).toBe(true)
})

test('the fix passes under the same clock, because it reads the time once', () => {
  const time = useFrozenTime('2020-01-01', { step: '1ms', trace: true })
  expect(wasEdited(createNote())).toBe(false)
  expect(time.reads()).toMatchObject([{ api: 'Date.now', site: 'src/note.ts:16' }])
})
