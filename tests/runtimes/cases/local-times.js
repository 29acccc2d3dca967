// Prints what a zone makes of some dates: under a clock in the zone given, or with none in the process's own.
import process from 'node:process'

const [zone] = process.argv.slice(2)
if (zone) (await import('@stilltime/core')).freeze('2020-01-01', { zone })

const dates = [0, 1583020800000, 1585443600000, 1601740800000, 1603587600000].map((epochMs) => new Date(epochMs))
dates.push(
  new Date(2020, 2, 29, 2, 30),
  new Date(2020, 9, 25, 2, 30),
  new Date('2020-07-01T12:00'),
  new Date('Jan 2 2020 10:00'),
)
for (const date of dates) {
  const later = new Date(date)
  later.setMonth(later.getMonth() + 5)
  const texts = [
    date.toString(),
    date.toLocaleString('en-GB'),
    new Intl.DateTimeFormat('de', { timeStyle: 'full' }).format(date),
  ]
  console.log(JSON.stringify([date, date.getHours(), date.getDay(), date.getTimezoneOffset(), later, ...texts]))
}
