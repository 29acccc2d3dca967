import { fileURLToPath } from 'node:url'

type Versions = Readonly<Record<string, string>>

const JEST = { jest: '30.5.2', 'jest-environment-jsdom': '30.5.2' }
const VITEST = { vitest: '4.1.12', vite: '8.4.4' }
const DOM_TESTING = { '@testing-library/dom': '10.4.2', '@testing-library/user-event': '14.6.15' }

const each = (scope: string, names: string[], version: string): Versions =>
  Object.fromEntries(names.map((name) => [`${scope}/${name}`, version]))

/** Packages that are installed together, apart from the workspace. All run on Node 20. */
export const STACKS: Readonly<Record<string, Versions>> = {
  next: {
    ...JEST,
    ...DOM_TESTING,
    '@testing-library/react': '16.3.3',
    next: '16.5.2',
    react: '19.3.1',
    'react-dom': '19.3.1',
  },
  nest: {
    ...each('@nestjs', ['common', 'core', 'testing'], '11.2.14'),
    '@nestjs/schedule': '6.1.3',
    '@types/jest': '30.0.0',
    jest: JEST.jest,
    'reflect-metadata': '0.2.2',
    rxjs: '7.8.2',
    'ts-jest': '29.4.15',
    typescript: '5.9.3',
  },
  angular: {
    ...JEST,
    ...VITEST,
    ...each('@angular', ['build', 'cli'], '21.2.32'),
    ...each('@angular', ['common', 'compiler', 'compiler-cli', 'core', 'platform-browser'], '21.2.28'),
    '@testing-library/dom': DOM_TESTING['@testing-library/dom'],
    '@types/jest': '30.0.0',
    'jest-preset-angular': '17.0.3',
    rxjs: '7.8.2',
    tslib: '2.8.1',
    typescript: '5.9.3',
    'zone.js': '0.16.3',
  },
  vue: {
    ...VITEST,
    ...DOM_TESTING,
    '@testing-library/vue': '8.1.0',
    '@vitejs/plugin-vue': '6.1.2',
    '@vue/test-utils': '2.6.0',
    'happy-dom': '21.0.4',
    jest: JEST.jest,
    'jest-environment-jsdom': JEST.jest,
    jsdom: '26.1.0',
    vue: '3.5.48',
  },
  'react-native': {
    '@babel/core': '7.28.5',
    '@babel/runtime': '7.28.4',
    ...each('@react-native', ['babel-preset', 'jest-preset'], '0.86.3'),
    '@testing-library/react-native': '13.3.3',
    jest: '29.7.0',
    react: '19.2.3',
    'react-native': '0.86.3',
    'react-test-renderer': '19.2.3',
  },
  libraries: {
    ...VITEST,
    '@internationalized/date': '3.12.4',
    bottleneck: '2.19.5',
    luxon: '3.7.2',
    dayjs: '1.11.23',
    lodash: '4.18.1',
    'moment-timezone': '0.6.6',
    ulid: '3.0.1',
    uuid: '14.0.3',
  },
  compilers: {
    '@babel/core': '7.28.5',
    '@babel/preset-env': '7.29.20',
    esbuild: '0.28.2',
    jest: JEST.jest,
    swc: 'npm:@swc/core@1.16.31',
    'swc-1.10': 'npm:@swc/core@1.10.18',
    terser: '5.51.4',
    typescript: '5.9.3',
  },
}

/** Where a stack is installed. */
export function folderOf(stack: string): string {
  return fileURLToPath(new URL(`../.installed/${stack}`, import.meta.url))
}
