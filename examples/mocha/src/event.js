/** An event lasts until the end of its last day, in the visitor's own zone. */
export function isOver({ lastDay }) {
  return new Date() > new Date(`${lastDay}T23:59:59.999`)
}
