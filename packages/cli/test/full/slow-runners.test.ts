import { huntsSlow } from '../slow-suite.ts'

const CJS = `const assert = require('node:assert'); const cp = require('node:child_process'); const http = require('node:http'); const timers = require('node:timers/promises');`
const ESM = `import assert from 'node:assert'; import cp from 'node:child_process'; import http from 'node:http'; import timers from 'node:timers/promises';`

huntsSlow('node:test', 'mjs', `${ESM} import { it } from 'node:test'`, ['node', '--test'])
huntsSlow('Mocha', 'js', CJS, ['mocha', '--timeout', '9000'])
huntsSlow('Jest', 'js', CJS, ['jest', '-i'])
huntsSlow('Vitest', 'ts', `${ESM} import { it } from 'vitest'`, ['vitest', 'run', '--pool=threads'])
