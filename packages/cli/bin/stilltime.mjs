#!/usr/bin/env node
// Not built, since a package manager links a command only if its file exists at install time.
import '../dist/cli.mjs'
