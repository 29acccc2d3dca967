// Both entry points as one script, which is all that Node has to compile.
export * from '../adapter.ts'
export * from '../index.ts'
