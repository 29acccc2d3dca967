// The packages that the engine, the adapters and the command treat apart from a project's other dependencies.

export type PackageKind =
  | 'runner'
  | 'test tool'
  | 'stopwatch'
  | 'http client'
  | 'spy'
  | 'wrapper'
  | 'build tool'
  | 'dom'
  | 'cookie jar'
  | 'logger'
  | 'connection keeper'

const KNOWN_PACKAGES: Record<PackageKind, RegExp> = {
  /** Runs tests. Its time limits and its reports are in real time. */
  runner:
    /^(vitest|vite|vite-node|@vitest\/.+|tinypool|mocha|playwright(-core)?|@playwright\/.+|@jest\/.+|jest|jest-(circus|runner|runtime|util|worker|jasmine2))$/,
  /** Runs cases inside a test, under time limits of its own. It loads after the shims, so what it saves is a shim. */
  'test tool': /^(fast-check|@fast-check\/.+)$/,
  /** The part of a runner that times a test with `Date`. Mocha fails a test that it finds to have taken too long. */
  stopwatch: /^(mocha|jest-circus|@vitest\/runner)$/,
  /** Node's own HTTP client, where a project has installed it. */
  'http client': /^undici$/,
  /** Stands between a call and the function that was meant, and has no use for time itself. */
  spy: /^(jest-mock|@vitest\/spy|tinyspy)$/,
  /** Passes calls on as a spy does, but may also read the time. */
  wrapper: /^(sinon|zone\.js|@stilltime\/adapter-kit)$/,
  /** Reads the clock for its caches and logs, in the midst of a test file's loading. */
  'build tool':
    /^(@babel\/.+|@swc(-node)?\/.+|@esbuild-kit\/.+|@cspotcode\/.+|(babel|istanbul|source-map|jest)-.+|browserslist|typescript|ts-node|ts-jest|tsx|esbuild|graceful-fs|nyc|c8|workerpool|birpc|signal-exit)$/,
  /** Stamps events and files. */
  dom: /^(jsdom|happy-dom)$/,
  'cookie jar': /^tough-cookie$/,
  logger: /^debug$/,
  /** Sets timers to close, probe or give up on connections. A test is not waiting for those. */
  'connection keeper':
    /^(pg|pg-pool|postgres|mysql2?|mariadb|tedious|ioredis|iovalkey|@redis\/client|mongodb|mongoose|tarn|generic-pool|sequelize-pool|agentkeepalive|amqplib|kafkajs|ws|engine\.io(-client)?|@grpc\/grpc-js)$/,
}

/** Whether the package of that name is of one of the kinds. */
export function isKnownAs(name: string | undefined, ...kinds: PackageKind[]): boolean {
  return name !== undefined && kinds.some((kind) => KNOWN_PACKAGES[kind].test(name))
}
