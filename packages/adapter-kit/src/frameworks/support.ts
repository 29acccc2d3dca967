import { supportVue } from './vue.ts'
import { supportEarlierZoneJs } from './zone-js-timers.ts'

/** Call once the shims are in place. With no DOM and no zone.js, it costs two look-ups. */
export function supportFrameworks(global: typeof globalThis): void {
  supportVue(global)
  supportEarlierZoneJs(global)
}
