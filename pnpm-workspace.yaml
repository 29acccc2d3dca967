packages:
  - packages/*
  - examples/*
  - tests/*
  - bench

catalog:
  fast-check: ^4.3.0
  vitest: 4.1.12

updateNotifier: false

# Both work without their install scripts.
ignoredBuiltDependencies:
  - esbuild
  - msw

# Mocha looks for a `--require` from its own folder, where a workspace does not put the example's `stilltime`.
packageExtensions:
  mocha@11:
    dependencies:
      stilltime: link:tests/single-package
