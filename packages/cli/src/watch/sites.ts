/** A place for each of two calls, given their stacks. Two calls through one helper are told apart by who called it. */
export function sitesApart(stacks: readonly (readonly string[])[]): string[] {
  const [one = [], other = []] = stacks
  const depth = one.findIndex((site, index) => site !== other[index])
  return stacks.flatMap((sites) => (depth > 0 && sites[depth] ? `${sites[0]} from ${sites[depth]}` : (sites[0] ?? [])))
}
