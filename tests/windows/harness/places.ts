import { createHash } from 'node:crypto'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export const HOME: string = join(import.meta.dirname, '..')
/** Outside the checkout: a prefix has links to the home and root folders, which linters and editors would follow. */
const INSTALLED = join(tmpdir(), `wine-tests-${createHash('sha256').update(HOME).digest('hex').slice(0, 8)}`)

/** Wine's own Windows. */
export const PREFIX: string = join(INSTALLED, 'prefix')
export const NODE_FOLDER: string = join(PREFIX, 'drive_c/Program Files/nodejs')
export const POWERSHELL_FOLDER: string = join(INSTALLED, 'powershell')

/** Holds the runners and our packages, and below them a folder for each test. The name needs quotes in any shell. */
export const PROJECTS_ON_WINDOWS = 'C:\\my work (R&D)'
export const PROJECTS: string = join(PREFIX, 'drive_c/my work (R&D)')
/** The same folder, as a share on another host. It is a link in the prefix, and no network is used. */
export const PROJECTS_AS_SHARE = '\\\\nas\\work'

/** No debugging output, and no offer to download .NET or a browser. */
export const WINE_VARIABLES: NodeJS.ProcessEnv = {
  PATH: process.env.PATH,
  HOME: process.env.HOME,
  LANG: 'C.UTF-8',
  WINEPREFIX: PREFIX,
  WINEDEBUG: '-all',
  WINEDLLOVERRIDES: 'mscoree=;mshtml=',
  WINEPATH: 'C:\\Program Files\\nodejs',
}
