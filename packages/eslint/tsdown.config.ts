import { defineConfig } from 'tsdown'
import { base } from '../../tsdown.base.ts'

export default defineConfig({
  ...base,
  outputOptions: { ...base.outputOptions, exports: 'named' },
  entry: ['src/index.ts'],
})
