import { captureMachineZone, MACHINE_ZONE } from '../values/machine-zone.ts'
import { borrowsBuiltins, lendOwnBuiltins } from './borrowed-realm.ts'
import { installDateShim } from './date.ts'
import { installDateFieldShims } from './date-fields.ts'
import { installDateLocaleShims } from './date-locale.ts'
import { installDateTextShims } from './date-text.ts'
import { installIntlShims } from './intl.ts'
import { asMethod, unmask } from './patcher.ts'
import { installTemporalShims } from './temporal.ts'
import type { WallContext } from './wall-context.ts'
import { captureRealm } from './wall-realm.ts'

/** Libraries look for `[native code]` or `function Date` in a function's source to tell what it is. */
function installSourceTextShim({ global, patcher }: WallContext): void {
  patcher.method(global.Function.prototype, 'toString', (native: () => string) =>
    asMethod((self) => native.call(unmask(self))),
  )
}

/** Makes `Date`, `Intl.DateTimeFormat` and `Temporal.Now` follow the context's time and zone. */
export function installWallShims(context: WallContext): void {
  const { global, patcher } = context
  if (borrowsBuiltins(global)) lendOwnBuiltins(context)
  else installSourceTextShim(context)

  const machine = captureMachineZone(global)
  if (!context.isMachine) patcher.replace(global, MACHINE_ZONE, machine)

  const realm = captureRealm(context, machine)
  installDateFieldShims(realm)
  installDateTextShims(realm)
  installDateLocaleShims(realm)
  installDateShim(realm)
  installIntlShims(realm)
  installTemporalShims(context)
}
