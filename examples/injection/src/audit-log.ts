import sqlite from 'node-sqlite3-wasm'

export class AuditLog {
  private readonly database = new sqlite.Database()

  constructor() {
    this.database.exec('create table entries (action text, at text)')
  }

  record(action: string): void {
    this.database.run('insert into entries values (?, ?)', [action, new Date().toISOString()])
  }

  since(start: Date): { action: string; at: Date }[] {
    const rows = this.database.all('select action, at from entries where at >= ? order by at', [start.toISOString()])
    return rows.map(({ action, at }) => ({ action: String(action), at: new Date(String(at)) }))
  }

  close(): void {
    this.database.close()
  }
}
