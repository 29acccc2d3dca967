import { defineConfig } from 'tsdown'
import { base } from '../../tsdown.base.ts'
import { engineBuilds, throughLoader } from './build/engine.ts'

export default defineConfig([
  // `Time` has a `Symbol.dispose`, which a project's own `lib` may not know.
  {
    ...base,
    entry: ['src/index.ts', 'src/adapter.ts'],
    banner: { dts: '/// <reference lib="esnext.disposable" />' },
    plugins: [throughLoader, base.plugins],
  },
  ...engineBuilds,
  // Built apart, so that they do not split what every test file loads into more chunks.
  { ...base, entry: ['src/register.ts'] },
  { ...base, entry: ['src/processes/launcher.ts'] },
  // src/processes/preload.ts finds these by name at run time.
  { ...base, dts: false, format: 'cjs', entry: ['src/shared/leader.ts'] },
  { ...base, dts: false, format: 'cjs', entry: ['src/shared/follower.ts'] },
])
