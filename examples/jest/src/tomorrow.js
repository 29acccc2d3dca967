/** Tomorrow's local date, as YYYY-MM-DD (which is how Swedish writes it). */
function tomorrow() {
  const date = new Date()
  date.setDate(date.getDate() + 1)
  return date.toLocaleDateString('sv')
}

/** Wrong, because not every day has 24 hours. */
function naiveTomorrow() {
  return new Date(Date.now() + 24 * 60 * 60 * 1000).toLocaleDateString('sv')
}

module.exports = { tomorrow, naiveTomorrow }
