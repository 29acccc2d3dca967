export interface Note {
  created: Date
  modified: Date
}

export function wasEdited(note: Note): boolean {
  return note.modified > note.created
}

/** Wrong: now and then the clock ticks between the two reads, and a new note looks edited. */
export function createNoteReadingTwice(): Note {
  return { created: new Date(), modified: new Date() }
}

export function createNote(): Note {
  const now = Date.now()
  return { created: new Date(now), modified: new Date(now) }
}
