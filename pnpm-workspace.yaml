packages:
  - packages/*
  - examples/*
  - tests/*

catalog:
  fast-check: ^4.3.0
  vitest: 4.1.12

updateNotifier: false
