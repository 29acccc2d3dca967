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
