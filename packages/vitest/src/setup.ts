import { startFile } from './vitest-file.ts'

// Only a listed set-up file runs again for each test file under `isolate: false`, so the call has to be here.
await startFile()
