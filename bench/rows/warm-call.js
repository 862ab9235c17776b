import { callsOf, spaced, takesArguments } from '../catalogs/calls-of.js'
import { generateCatalogs } from '../catalogs/generate-catalogs.js'
import { bare } from '../libraries/bare.js'
import { intlState } from '../libraries/intl-state.js'
import { peers } from '../libraries/peers.js'
import { callTrials } from '../measure/call-trials.js'
import { interleave } from '../measure/interleave.js'

const CALL_SITES = 50

/** Runs flat and nested keys, and gives the line of those that do worse. */
export async function warmCall({ rounds, select }) {
  const lines = []
  for (const layout of ['flat', 'nested']) {
    const nested = layout === 'nested'
    const catalogs = generateCatalogs(1000, { nested, plurals: false })
    const calls = spaced(callsOf(catalogs.ru).filter(takesArguments), CALL_SITES)
    const able = select([intlState, bare, ...peers]).filter(({ nests }) => nests || !nested)
    const trials = await callTrials(`call-${layout}`, able, catalogs, { language: 'ru', calls })
    const cells = await interleave(trials, rounds)
    lines.push({ work: `Call with an argument, ${layout}`, unit: 'ns', cells, against: 'bare', atMost: 1.2 })
  }
  const ratio = ({ cells }) => cells['intl-state'].value / (cells.bare?.value ?? 1)
  const [worse, better] = lines.sort((a, b) => ratio(b) - ratio(a))
  return [{ ...worse, note: `${better.work}: ${better.cells['intl-state'].value.toFixed(1)} ns.` }]
}
