// The benchmark's tables, printed as they are measured.
import { readFileSync, writeFileSync } from 'node:fs'

/** The lines of each table so far. */
const tables = []

export function printRow(cells) {
  const line = `| ${cells.join(' | ')} |`
  tables.at(-1).push(line)
  console.log(line)
}

export function printHead(cells) {
  console.log()
  tables.push([])
  printRow(cells)
  printRow(cells.map(() => '---'))
}

/** Puts each measured row into a page, in the place of the row with the same title under the same head. */
export function writeTables(path) {
  const titleOf = (line) => line.split('|')[1]
  const lines = readFileSync(path, 'utf8').split(/\r?\n/)
  for (const [head, , ...rows] of tables) {
    let index = lines.indexOf(head)
    for (const row of rows) {
      if (index >= 0) index = lines.findIndex((line, at) => at > index && titleOf(line) === titleOf(row))
      if (index < 0) throw new Error(`${path} has no place for this row. Add it there:\n${head}\n${row}`)
      lines[index] = row
    }
  }
  writeFileSync(path, lines.join('\n'))
}
