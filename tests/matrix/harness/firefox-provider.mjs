// Playwright drives only a Firefox of its own build, and Vitest needs no more of a provider than to open a page.
import { defineBrowserProvider } from '@vitest/browser'
import { openFirefox } from './firefox.mjs'

function providerFactory() {
  let close
  return {
    name: 'firefox-esr',
    supportsParallelism: false,
    getCommandsContext: () => ({}),
    async openPage(_, url) {
      close = await openFirefox(url)
    },
    close: () => close?.(),
  }
}

export default defineBrowserProvider({ name: 'firefox-esr', providerFactory })
