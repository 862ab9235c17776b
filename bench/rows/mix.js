import { callsOf, spaced } from '../catalogs/calls-of.js'
import { bare } from '../libraries/bare.js'
import { compiledIcu } from '../libraries/intl-state.js'
import { peers } from '../libraries/peers.js'
import { callTrials } from '../measure/call-trials.js'
import { interleave } from '../measure/interleave.js'

export async function mix({ rounds, select, app: { catalogs, language, kind } }) {
  // Counts stay small, because inside a plural typesafe-i18n writes no separators and its text would differ.
  const calls = spaced(callsOf(catalogs[language], 'turn * 7'), 200)
  const libraries = select([compiledIcu, bare, ...peers])
  const trials = await callTrials('mix', libraries, catalogs, { language, calls })
  const cells = await interleave(trials, rounds)
  return [
    {
      work: `Call, mix of ${calls.length} keys of a ${kind} catalog`,
      unit: 'ns',
      cells,
      against: 'best peer',
      atMost: 1,
    },
  ]
}
