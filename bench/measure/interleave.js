export function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b)
  const at = (sorted.length - 1) * share
  return sorted[Math.floor(at)] + (sorted[Math.ceil(at)] - sorted[Math.floor(at)]) * (at % 1)
}

/**
 * Runs each trial once a round, starting from another one each round so that drift favours none. Gives
 * each one's median, and half its interquartile range as a share of that.
 */
export async function interleave(trials, rounds) {
  const ids = Object.keys(trials)
  const samples = Object.fromEntries(ids.map((id) => [id, []]))
  for (let round = 0; round < rounds; round++) {
    const first = Math.floor((round * ids.length) / rounds)
    for (const id of [...ids.slice(first), ...ids.slice(0, first)]) samples[id].push(await trials[id]())
  }
  return Object.fromEntries(
    Object.entries(samples).map(([id, values]) => {
      const value = quantile(values, 0.5)
      const spread = (quantile(values, 0.75) - quantile(values, 0.25)) / 2 / value
      return [id, rounds > 1 ? { value, spread } : { value }]
    }),
  )
}

/** The worst of these cells, for a line that stands for both adapters. */
export function slowest(...cells) {
  return cells.reduce((worst, cell) => (cell.value > worst.value ? cell : worst))
}
