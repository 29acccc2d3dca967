/** Tomorrow's local date, as YYYY-MM-DD (which is how Swedish writes it). */
export function tomorrow(): string {
  const date = new Date()
  date.setDate(date.getDate() + 1)
  return date.toLocaleDateString('sv')
}

/** Wrong, because not every day has 24 hours. */
export function naiveTomorrow(): string {
  return new Date(Date.now() + 24 * 60 * 60 * 1000).toLocaleDateString('sv')
}
