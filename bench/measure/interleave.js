export function quantile(values, share) {
  const sorted = values.toSorted((a, b) => a - b)
  const at = (sorted.length - 1) * share
  return sorted[Math.floor(at)] + (sorted[Math.ceil(at)] - sorted[Math.floor(at)]) * (at % 1)
}

/** The ids, starting from another one each round, so that drift favours none. */
export function rotated(ids, round, rounds) {
  const first = Math.floor((round * ids.length) / rounds)
  return [...ids.slice(first), ...ids.slice(0, first)]
}

/** The median of a figure's rounds, and half their interquartile range as a share of that. */
export function cellOf(values) {
  const value = quantile(values, 0.5)
  const spread = (quantile(values, 0.75) - quantile(values, 0.25)) / 2 / value
  return values.length > 1 ? { value, spread } : { value }
}

/** Runs each trial once a round, and gives each one's cell. */
export async function interleave(trials, rounds) {
  const ids = Object.keys(trials)
  const samples = Object.fromEntries(ids.map((id) => [id, []]))
  for (let round = 0; round < rounds; round++) {
    for (const id of rotated(ids, round, rounds)) samples[id].push(await trials[id]())
  }
  return Object.fromEntries(ids.map((id) => [id, cellOf(samples[id])]))
}

/** The worst of these cells, for a line that stands for both adapters. */
export function slowest(...cells) {
  return cells.reduce((worst, cell) => (cell.value > worst.value ? cell : worst))
}
