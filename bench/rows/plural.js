import { callsOf } from '../catalogs/calls-of.js'
import { generateCatalogs, seededRandom } from '../catalogs/generate-catalogs.js'
import { bare } from '../libraries/bare.js'
import { compiledIcu } from '../libraries/intl-state.js'
import { peers } from '../libraries/peers.js'
import { callTrials } from '../measure/call-trials.js'
import { interleave } from '../measure/interleave.js'

/** Half are under 10, a third from 10 to 99, an eighth from 100 to 999, and the rest up to 9,999. */
function realisticCounts() {
  const random = seededRandom()
  return Array.from({ length: 256 }, () => {
    const share = random()
    const [low, high] =
      share < 0.5 ? [0, 10] : share < 0.83 ? [10, 100] : share < 0.955 ? [100, 1e3] : [1e3, 1e4]
    return Math.floor(low + random() * (high - low))
  })
}

export async function plural({ rounds, select }) {
  const catalogs = generateCatalogs(1000)
  const plurals = Object.fromEntries(Object.entries(catalogs.ru).filter(([, text]) => text.includes('#')))
  const trials = await callTrials('plural', select([compiledIcu, bare, ...peers]), catalogs, {
    realistic: {
      language: 'ru',
      prelude: `const COUNTS = [${realisticCounts()}]\nlet next = 0`,
      calls: callsOf(plurals, 'COUNTS[(next = (next + 1) & 255)]'),
    },
    unrepeated: { language: 'ru', prelude: 'let next = 10_000_000', calls: callsOf(plurals, 'next++') },
  })
  const line = async (work, trials, atMost) => {
    return { work, unit: 'ns', cells: await interleave(trials, rounds), against: 'best peer', atMost }
  }
  return [
    await line('Compiled ICU plural, realistic counts', trials.realistic, 1 / 5),
    await line('Compiled ICU plural, no count repeats', trials.unrepeated),
  ]
}
