// Reaches programs other than Node through libfaketime, which reads a file at each read of the clock.
import { checkCourse, unsupported, writeCourse } from './faketime-file.ts'
import { setStart } from './faketime-internals.ts'
import { SETTINGS } from './faketime-variables.ts'
import { withoutLaunchRules } from './launches.ts'
import { nodeModule } from './node.ts'
import type { Course, NativeAddress } from './timeline.ts'
import { OTHER_TEMPORARY_FOLDER, writingIn } from './writing.ts'

const LIBRARY_VARIABLE = 'STILLTIME_FAKETIME'
const SHARED_MEMORY = '/dev/shm'
const PROCESSORS: Readonly<Record<string, string>> = { x64: 'x86_64', arm64: 'aarch64' }

/** The owner's end of the file that libfaketime reads. */
export interface NativeClock {
  readonly address: NativeAddress
  write(course: Course): void
  close(): void
}

/** The path of libfaketime. Throws `UNSUPPORTED` if it cannot show this course. */
export function findFaketime({ epochMs, speed }: Pick<Course, 'epochMs' | 'speed'>): string {
  const { platform, arch, env } = nodeModule('process')
  const install = 'Install the package faketime on Debian or Ubuntu, or libfaketime elsewhere'
  if (platform !== 'linux')
    throw unsupported(
      `which stilltime uses on Linux only, and this is ${platform}. ${install}, in a Linux container or machine.`,
    )
  checkCourse({ epochMs, speed })
  const given = env[LIBRARY_VARIABLE]
  const folders = [`lib/${PROCESSORS[arch] ?? arch}-linux-gnu`, 'lib64', 'lib', 'local/lib']
  const places = folders.flatMap((folder) =>
    ['MT', ''].map((kind) => `/usr/${folder}/faketime/libfaketime${kind}.so.1`),
  )
  const found = (given ? [nodeModule('path').resolve(given)] : places).find(nodeModule('fs').existsSync)
  if (found) return found
  throw unsupported(
    `which is not ${given ? `at ${given}` : 'installed'}. ${install}, or give its path in ${LIBRARY_VARIABLE}.`,
  )
}

/**
 * Makes the file, in a folder that every user can read, since a database runs as one of its own.
 * A `shared` clock's stays after this process, for as long as any program uses it, as one that `pg_ctl` started does.
 */
export function createNativeClock(course: Course, mover: 'nobody' | 'owner' | 'shared' = 'owner'): NativeClock {
  const outlasts = mover === 'shared'
  const library = findFaketime(course)
  const fs = nodeModule('fs')
  const { spawn, spawnSync } = nodeModule('child_process')
  const process = nodeModule('process')
  const parent = fs.existsSync(SHARED_MEMORY) ? SHARED_MEMORY : nodeModule('os').tmpdir()
  const wayOut = parent === SHARED_MEMORY ? 'Make room there. In Docker, raise --shm-size.' : OTHER_TEMPORARY_FOLDER
  const folder = writingIn(parent, wayOut, () => fs.mkdtempSync(`${parent}/stilltime-`))
  const path = `${folder}/time`
  let startMs: number | undefined
  const write = (next: Course): void =>
    writingIn(parent, wayOut, () => writeCourse(fs, { path, startMs }, next, process.pid))
  try {
    fs.chmodSync(folder, 0o755)
    write(course)
  } catch (error) {
    fs.rmSync(folder, { recursive: true, force: true })
    throw error
  }

  // The first program of a tree makes shared memory for the rest, and leaves it behind unless it ends just so.
  // This one is made to leave it, so that it is ours to remove.
  const env = { LD_PRELOAD: library, FAKETIME: '86400', ...SETTINGS, PATH: '/usr/bin:/bin' }
  const script = 'date +%s; echo "$FAKETIME_SHARED"; kill -9 $$'
  const first = withoutLaunchRules(() => spawnSync('/bin/sh', ['-c', script], { env, encoding: 'utf8' }))
  const [seconds, shared = ''] = first.stdout?.split('\n') ?? []
  const objects = shared
    .split(' ')
    .flatMap((name) => (name ? [`${SHARED_MEMORY}${name}`, `${SHARED_MEMORY}/sem.${name.slice(1)}`] : []))
    .filter((file) => fs.existsSync(file))
  const remove = () => {
    for (const file of [folder, ...objects]) fs.rmSync(file, { recursive: true, force: true })
  }
  if (seconds !== env.FAKETIME) {
    remove()
    throw unsupported(
      `but ${library} did not move the date. Install it again. ${first.stderr?.split('\n')[0] ?? ''}`.trim(),
    )
  }
  // Only root can start a program as another user, who would otherwise make a set of its own.
  if (process.getuid?.() === 0) for (const file of objects) fs.chmodSync(file, 0o666)
  startMs = setStart(shared, course, mover === 'owner')
  write(course)

  // Its pipe closes however this process ends, so that not even a crash leaves a file, or a program at a false time.
  const sweep =
    'read -r _; while [ -n "$1" ] && grep -qs -- "$1$" /proc/[0-9]*/maps; do sleep 2; done; shift; rm -rf -- "$@"'
  const sweeper = withoutLaunchRules(() =>
    spawn('/bin/sh', ['-c', sweep, 'sh', (outlasts && shared.split(' ')[1]) || '', folder, ...objects], {
      env: { PATH: env.PATH },
      stdio: ['pipe', 'ignore', 'ignore'],
      detached: true,
    }),
  )
  sweeper.on('error', () => {}).unref()
  if (!outlasts) process.once('exit', remove)
  return {
    address: { library, path, startMs, shared },
    write,
    close() {
      process.off('exit', remove)
      remove()
      sweeper.stdin?.destroy()
    },
  }
}
