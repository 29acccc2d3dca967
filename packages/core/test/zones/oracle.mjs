// Started with a TZ and no stilltime: prints seeded questions and the platform's own answers.
import { answer, makeQuestions } from './probe.mjs'

const [seed, size] = process.argv.slice(2).map(Number)
const questions = JSON.parse(JSON.stringify(makeQuestions(seed, size)))
console.log(JSON.stringify({ questions, answers: questions.map(answer) }))
