import { fileURLToPath } from 'node:url'
import { defineConfig, Rolldown } from 'tsdown'
import { base } from '../../tsdown.base.ts'

const pathOf = (file: string): string => fileURLToPath(new URL(file, import.meta.url))

const agentBundle: Rolldown.Plugin = {
  name: 'agent-bundle',
  async load(id) {
    if (!id.endsWith('agent-bundle.ts')) return undefined
    const alias = {
      '@stilltime/core/adapter': pathOf('../core/src/adapter.ts'),
      '@stilltime/core': pathOf('../core/src/index.ts'),
      '@stilltime/clock': pathOf('../clock/src/index.ts'),
    }
    const { output } = await Rolldown.build({
      input: pathOf('src/remote/agent.ts'),
      resolve: { alias },
      transform: { target: 'es2022' },
      output: { format: 'iife', minify: true, strict: true },
      write: false,
    })
    return `export const AGENT_BUNDLE: string = ${JSON.stringify(output[0].code)}`
  },
}

export default defineConfig([
  { ...base, entry: ['src/index.ts'] },
  { ...base, entry: ['src/remote.ts'], plugins: [agentBundle, base.plugins] },
])
