// Started with an LC_ALL, or on a timeline: prints the answers that it gets.
import { answers } from './probe.mjs'

console.log(JSON.stringify(answers()))
