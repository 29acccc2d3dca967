function randomFrom(seed) {
  let state = seed * 2_654_435_761
  return (bound) => {
    state = (Math.imul(state, 1_103_515_245) + 12_345) >>> 0
    return (state >>> 8) % bound
  }
}

export { randomFrom }
