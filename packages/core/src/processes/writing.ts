import { StilltimeError } from '../values/errors.ts'

const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: 'is full',
  EDQUOT: 'is over its quota',
  EFBIG: 'takes no more',
  EROFS: 'is read-only',
  EACCES: 'is closed to this user',
  EPERM: 'is closed to this user',
  ENOENT: 'does not exist',
  ENOTDIR: 'is not a folder',
  EEXIST: 'is not a folder',
}

/** The way out when the folder is the temporary one. */
export const OTHER_TEMPORARY_FOLDER = 'Make room there, or name another folder in TMPDIR (TEMP on Windows).'

/** Runs `write`. If the folder cannot take the files, the error says so, and gives the way out. */
export function writingIn<Result>(folder: string, wayOut: string, write: () => Result): Result {
  try {
    return write()
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? '']
    if (!cause) throw error
    const message = `Sharing time takes a few small files in ${folder}, which ${cause}. ${wayOut}`
    throw new StilltimeError('CANNOT_WRITE', message, { cause: error })
  }
}
