import { bare } from '../libraries/bare.js'
import { peers } from '../libraries/peers.js'

function referenceOf({ against, cells }) {
  if (typeof against === 'object') return against
  const candidates = against === 'best peer' ? peers : [bare, ...peers].filter(({ id }) => id === against)
  return candidates
    .filter(({ id }) => cells[id])
    .map(({ id, name }) => ({ name: id === bare.id ? name.toLowerCase() : name, cell: cells[id] }))
    .sort((a, b) => a.cell.value - b.cell.value)[0]
}

/**
 * Adds to a row's line its `ratio` to what it is measured `against`, that one's name, and whether its target
 * is `met`: a ratio of `atMost`. Lower is always better. `met` is undefined for a
 * line that has no target, or whose reference was not run.
 */
export function judge(line) {
  const { cells, atMost } = line
  const reference = referenceOf(line)
  const ratio = reference && cells['intl-state'].value / reference.cell.value
  const met = atMost && reference && ratio <= atMost
  return { ...line, reference: reference?.name, ratio, met }
}
