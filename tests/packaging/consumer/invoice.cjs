exports.createInvoice = () => {
  const dueMs = Date.now() + 30 * 86_400_000
  return { isOverdue: () => Date.now() >= dueMs }
}
