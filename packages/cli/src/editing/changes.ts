import { isUtf8 } from 'node:buffer'
import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { relative } from 'node:path'
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff'
import { printable } from '../text.ts'

/** Why a file cannot be edited, in words that follow its name. */
export class Uneditable extends Error {
  readonly line: number | undefined

  constructor(reason: string, line?: number) {
    super(reason)
    this.line = line
  }
}

interface TextFile {
  /** Undefined for a new file. */
  readonly before: string | undefined
  text: string
  readonly byteOrderMark: string
  readonly encoding: BufferEncoding
}

function orUneditable<Result>(what: string, act: () => Result): Result {
  try {
    return act()
  } catch (error) {
    throw new Uneditable(`It cannot be ${what} (${(error as NodeJS.ErrnoException).code}).`)
  }
}

function load(path: string): TextFile {
  const bytes = orUneditable('read', () => readFileSync(path))
  if (bytes.length > 1 && [0xfeff, 0xfffe].includes(bytes.readUInt16BE())) {
    throw new Uneditable('It is saved as UTF-16, which Node does not read. Save it as UTF-8.')
  }
  // Latin-1 gives back every byte as it was, whatever the file's real encoding.
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1'
  const [, byteOrderMark = '', text = ''] = /^(\ufeff?)(.*)$/s.exec(bytes.toString(encoding)) ?? []
  return { before: text, text, byteOrderMark, encoding }
}

/** A rename puts the whole text in place or none of it. A link stays a link. */
function replaceFile(path: string, bytes: Buffer): void {
  const target = existsSync(path) ? realpathSync(path) : path
  const draft = `${target}.${process.pid}.tmp`
  try {
    writeFileSync(draft, bytes)
    if (existsSync(target)) {
      accessSync(target, constants.W_OK)
      chmodSync(draft, statSync(target).mode)
    }
    renameSync(draft, target)
  } finally {
    rmSync(draft, { force: true })
  }
}

/** A project's files as they will be. Nothing is written before `save`. */
export class Changes {
  private readonly cwd: string
  private readonly files = new Map<string, TextFile>()

  constructor(cwd: string) {
    this.cwd = cwd
  }

  /** A path as the user would type it. */
  nameOf(path: string): string {
    return printable(relative(this.cwd, path).replaceAll('\\', '/') || '.')
  }

  exists(path: string): boolean {
    return this.files.has(path) || (existsSync(path) && statSync(path).isFile())
  }

  read(path: string): string {
    const file = this.files.get(path) ?? load(path)
    this.files.set(path, file)
    return file.text
  }

  write(path: string, text: string): void {
    const file = this.files.get(path)
    if (file) file.text = text
    else this.files.set(path, { before: undefined, text, byteOrderMark: '', encoding: 'utf8' })
  }

  /** New files come first, since the others may name them. */
  paths(): string[] {
    const changed = [...this.files].filter(([, { before, text }]) => before !== text).map(([path]) => path)
    return changed.sort((one, other) => Number(this.isNew(other)) - Number(this.isNew(one)))
  }

  isNew(path: string): boolean {
    return this.files.get(path)?.before === undefined
  }

  diff(path: string): string {
    const { before = '', text, byteOrderMark } = this.files.get(path) as TextFile
    const name = this.nameOf(path)
    const patch = createTwoFilesPatch(
      this.isNew(path) ? '/dev/null' : `a/${name}`,
      `b/${name}`,
      byteOrderMark + before,
      byteOrderMark + text,
      undefined,
      undefined,
      { context: 3, headerOptions: FILE_HEADERS_ONLY },
    )
    return patch.replace(/[^\t\r\n]+/g, printable)
  }

  save(path: string): void {
    const { text, byteOrderMark, encoding } = this.files.get(path) as TextFile
    orUneditable('written', () => replaceFile(path, Buffer.from(byteOrderMark + text, encoding)))
  }
}
