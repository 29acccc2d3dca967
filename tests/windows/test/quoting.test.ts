import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { windowsCommandLine } from '../../../packages/cli/src/windows/quoting.ts'
import { POWERSHELL_FOLDER } from '../harness/places.ts'
import { project } from '../harness/project.ts'

const user = project({
  'print.cjs': 'console.log(JSON.stringify(process.argv.slice(2)))',
  'print.cmd': '@node print.cjs %*\r\n',
  'print.ps1': 'node print.cjs $args',
  'paste.cjs': `for (const line of require('./lines.json')) require('child_process').execSync(line, { stdio: 'inherit' })`,
})

const ORDINARY = [
  '--',
  '--at',
  '2030-01-31T09:00+05:30',
  '@1900000000',
  '-t',
  'a b',
  'a,b',
  '(a|b)$',
  "it's",
  '100%',
].concat(['test\\a.js', '--reporter=./a.js', '-a.b', 'a&b', 'a^b', '<a>', 'a;b', '#a', '{a}', '*', 'a=b', '007', 'é'])
const PIECES = [...'a1 -.:\\"\'`$%&|<>^();,=@#*~{}[]’“', '%PATH%', '$HOME', '$(1)', '##[']
const wordsFrom = (pieces) =>
  fc.sample(fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 5 }), { seed: 22, numRuns: 100 })

const parsed = (output) =>
  output
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))

test('ordinary words are written alike for both shells', () => {
  expect(windowsCommandLine(ORDINARY, 'cmd')).toBe(windowsCommandLine(ORDINARY, 'powershell'))
})

test.for([[['node', 'print.cjs']], [['print.cmd']]])('cmd gives %j each word as it is', async ([program]) => {
  const lists = [ORDINARY, ['', 'a b\\', 'say "hi" & go', '%PATH%'], wordsFrom(PIECES)]
    // Unlike that of Windows, Wine's cmd looks for variables in what `%*` gives.
    .map((words) => words.filter((word) => program.length > 1 || !word.includes('%')))
  const lines = lists.map((words) => windowsCommandLine([...program, ...words], 'cmd'))
  writeFileSync(join(user.folder, 'lines.json'), JSON.stringify(lines))
  const { stdout, stderr } = await user.node(['paste.cjs'])
  expect(stderr).toBe('')
  expect(parsed(stdout)).toEqual(lists)
})

// PowerShell does not run under Wine. Its build for Linux reads a line in the same way.
test.for([[['node', 'print.cjs']], [['./print.ps1']]])('PowerShell gives %j each word as it is', ([program]) => {
  const lists = [ORDINARY, ['a b\\', 'say "hi" & go', '$HOME'], wordsFrom([...PIECES, '\n', '\u001b'])]
    // There alone, it expands these itself.
    .map((words) => words.filter((word) => !/[*~[]/.test(word) || word.includes('##[')))
  const lines = lists.map((words) => windowsCommandLine([...program, ...words], 'powershell'))
  writeFileSync(join(user.folder, 'lines.ps1'), `\ufeff${lines.join('\n')}`)
  const env = {
    ...process.env,
    DOTNET_ROOT: join(POWERSHELL_FOLDER, 'lib/dotnet'),
    POWERSHELL_TELEMETRY_OPTOUT: '1',
    POWERSHELL_UPDATECHECK: 'Off',
  }
  const args = ['-NoProfile', '-NonInteractive', '-File', 'lines.ps1']
  const output = execFileSync(join(POWERSHELL_FOLDER, 'bin/pwsh'), args, { cwd: user.folder, env, encoding: 'utf8' })
  expect(parsed(output)).toEqual(lists)
})
