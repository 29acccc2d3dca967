const PRUNE_EVERY = 1024

/** Objects that are listed for as long as something else holds them. */
export class WeakList<Item extends object> {
  private readonly refs = new Set<WeakRef<Item>>()
  private added = 0

  add(item: Item): void {
    if (++this.added % PRUNE_EVERY === 0) this.forEach(() => {})
    this.refs.add(new WeakRef(item))
  }

  forEach(visit: (item: Item) => void): void {
    for (const ref of this.refs) {
      const item = ref.deref()
      if (item) visit(item)
      else this.refs.delete(ref)
    }
  }

  clear(): void {
    if (this.refs.size > 0) this.refs.clear()
  }
}
