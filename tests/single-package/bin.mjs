#!/usr/bin/env node
await import(new URL('bin/stilltime.mjs', import.meta.resolve('@stilltime/cli/package.json')))
