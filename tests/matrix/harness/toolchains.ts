import { fileURLToPath } from 'node:url'

/** Packages, each with its version. */
export type Versions = Readonly<Record<string, string>>

const PLAYWRIGHT = { playwright: 'npm:playwright-core@1.66.1' }
const REACT = {
  '@testing-library/dom': '10.4.2',
  '@testing-library/react': '16.3.3',
  '@testing-library/user-event': '14.6.15',
  lodash: '4.18.1',
  react: '19.3.1',
  'react-dom': '19.3.1',
}
const IN_PAGES = { motion: '15.0.2', vue: '2.7.16' }

function jest(version: string): Versions {
  return { jest: version, 'jest-environment-node': version, 'jest-environment-jsdom': version }
}

function node(version: string): string {
  const isAppleSilicon = process.platform === 'darwin' && process.arch === 'arm64'
  return `npm:node-${isAppleSilicon ? 'bin-' : ''}${process.platform}-${process.arch}@${version}`
}

/** Packages that are installed together, apart from the workspace: the oldest and the newest release of each major. */
export const TOOLCHAINS: Readonly<Record<string, Versions>> = {
  node: {
    'node-20.16': node('20.16.0'),
    'node-20': node('20.20.2'),
    'node-22': node('22.24.0'),
    'node-24': node('24.24.0'),
    'node-26': node('26.15.0'),
  },
  'vitest-too-old': { vitest: '3.1.4', vite: '6.4.6' },
  'vitest-3.2': { vitest: '3.2.0', vite: '6.4.6' },
  'vitest-3': { vitest: '3.2.7', vite: '7.3.8', '@vitest/browser': '3.2.7', ...PLAYWRIGHT },
  'vitest-4.0': { vitest: '4.0.0', vite: '7.1.12' },
  'vitest-4': {
    vitest: '4.1.12',
    vite: '8.4.4',
    '@vitest/browser': '4.1.12',
    '@vitest/browser-playwright': '4.1.12',
    ...PLAYWRIGHT,
    ...REACT,
    ...IN_PAGES,
    jsdom: '26.1.0',
  },
  'vitest-5.0': { vitest: '5.0.0', vite: '8.4.4' },
  'vitest-5': { vitest: '5.1.2', vite: '8.4.4', '@vitest/browser-playwright': '5.1.2', ...PLAYWRIGHT },
  'jest-29': { ...jest('29.7.0'), '@babel/preset-env': '7.29.20', ...REACT },
  'jest-30.0': jest('30.0.0'),
  'jest-30': { ...jest('30.5.2'), '@happy-dom/jest-environment': '21.0.4', 'ts-jest': '29.4.15', typescript: '6.0.3' },
  'mocha-10.0': { mocha: '10.0.0' },
  'mocha-10': { mocha: '10.8.2' },
  'mocha-11.0': { mocha: '11.0.0' },
  'mocha-11': { mocha: '11.8.0' },
  'mocha-12.0': { mocha: '12.0.0' },
  'mocha-12': { mocha: '12.0.3' },
}

/** Where a toolchain is installed. */
export function folderOf(toolchain: string): string {
  return fileURLToPath(new URL(`../.installed/${toolchain}`, import.meta.url))
}

/** A toolchain's packages, as a set-up links them. */
export function packagesOf(toolchain: string): Record<string, string> {
  const versions = TOOLCHAINS[toolchain]
  if (!versions) throw new Error(`There is no toolchain named ${toolchain}.`)
  return Object.fromEntries(Object.keys(versions).map((name) => [name, `${folderOf(toolchain)}/node_modules/${name}`]))
}

/** The binary of a Node version, such as `22`. */
export function nodeBinary(version: string): string {
  return `${folderOf('node')}/node_modules/node-${version}/bin/node`
}
