import { defineConfig } from 'tsdown'
import { base } from '../../tsdown.base.ts'

export default defineConfig([
  { ...base, entry: ['src/index.ts', 'src/adapter.ts'] },
  // Built apart, so that they do not split what every test file loads into more chunks.
  { ...base, entry: ['src/register.ts'] },
  { ...base, entry: ['src/processes/launcher.ts'] },
])
