import { execFile } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify, stripVTControlCharacters } from 'node:util'
import { installAll } from '../../../tests/matrix/harness/install.ts'

const HERE = fileURLToPath(new URL('.', import.meta.url))

const LIBRARIES = { motion: '15.0.2', vue: '2.7.16' }

/** Packages that are installed together, apart from the workspace. */
const TOOLCHAINS = {
  newest: { '@playwright/test': '1.66.1', next: '16.5.2', react: '19.3.1', 'react-dom': '19.3.1', ...LIBRARIES },
  oldest: { '@playwright/test': '1.53.0', ...LIBRARIES },
  'too-old': { '@playwright/test': '1.52.0' },
}

const run = promisify(execFile)

async function installed(toolchain) {
  const folder = join(HERE, '../.installed', toolchain)
  await installAll({ [toolchain]: TOOLCHAINS[toolchain] }, () => folder)
  return folder
}

/** Copies, not links: Playwright compiles whatever lies outside node_modules, and a link would find another Playwright. */
export function copyOurPackages(folder) {
  for (const name of ['clock', 'core', 'adapter-kit', 'playwright']) {
    for (const part of ['package.json', 'dist']) {
      cpSync(join(HERE, '../..', name, part), join(folder, 'node_modules/@stilltime', name, part), { recursive: true })
    }
  }
}

export async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer())
  await Promise.all(servers.map((server) => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))))
  const ports = servers.map((server) => server.address().port)
  await Promise.all(servers.map((server) => new Promise((resolve) => server.close(resolve))))
  return ports
}

function testsIn(suite) {
  const own = (suite.specs ?? []).flatMap(({ title, tests }) =>
    tests.map(({ results: [{ status, errors, parallelIndex, startTime, steps }] }) => ({
      title,
      status,
      errors: stripVTControlCharacters(errors.map(({ message }) => message).join('\n')),
      parallelIndex,
      startTime,
      steps,
    })),
  )
  return [...own, ...(suite.suites ?? []).flatMap(testsIn)]
}

/** Runs `playwright test` on a copy of one folder of cases, in a place whose name needs quoting. */
export async function runCases(toolchain, cases, { args = [], env = {} } = {}) {
  const tools = await installed(toolchain)
  const folder = mkdtempSync(join(tools, 'a project '))
  try {
    cpSync(join(HERE, 'cases', cases), folder, { recursive: true })
    for (const file of ['app.cjs', 'base.cjs']) cpSync(join(HERE, 'cases', file), join(folder, file))
    copyOurPackages(folder)
    const [APP_PORT, API_PORT, OTHER_PORT] = await freePorts(3)
    const reportFile = join(folder, 'report.json')
    const variables = {
      ...process.env,
      ...{ APP_PORT, API_PORT, OTHER_PORT, TZ: 'America/Denver', NODE_ENV: undefined },
      ...{ NEXT_TELEMETRY_DISABLED: '1', PLAYWRIGHT_JSON_OUTPUT_NAME: reportFile },
      ...env,
    }
    const command = [join(tools, 'node_modules/@playwright/test/cli.js'), 'test', '--reporter=list,json', ...args]
    const {
      stdout,
      stderr,
      code = 0,
    } = await run(process.execPath, command, { cwd: folder, env: variables }).catch((error) => error)
    const report = existsSync(reportFile) ? readFileSync(reportFile, 'utf8') : '{}'
    return { code, output: stripVTControlCharacters(stdout + stderr), report, tests: testsIn(JSON.parse(report)) }
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
