import { callsOf } from '../catalogs/calls-of.js'
import { generateCatalogs } from '../catalogs/generate-catalogs.js'
import { bare } from '../libraries/bare.js'
import { intlState, mobx, redux } from '../libraries/intl-state.js'
import { peers } from '../libraries/peers.js'
import { callTrials } from '../measure/call-trials.js'
import { interleave } from '../measure/interleave.js'

/** What "level" and "the same" allow. */
const LEVEL = 1.1

/** Times a request at 100 keys for all libraries, and at 100,000 for ours, all in the same rounds. */
async function measureRequests(row, ours, others, rounds) {
  const trialsAt = async (size, libraries) => {
    const catalogs = generateCatalogs(size, { plurals: false })
    // The same ten at either size: seven static, and three with an argument.
    const calls = callsOf(Object.fromEntries(Object.entries(catalogs.ru).slice(3, 13)))
    const workloads = { request: { language: 'ru', calls, perRequest: true } }
    return (await callTrials(`${row}-${size}`, libraries, catalogs, workloads)).request
  }
  const large = Object.entries(await trialsAt(100_000, ours)).map(([id, trial]) => [`${id} large`, trial])
  return interleave({ ...(await trialsAt(100, [...ours, ...others])), ...Object.fromEntries(large) }, rounds)
}

function growthLine(work, cells, id) {
  return {
    work: `${work}, 100,000 keys`,
    unit: 'ns',
    cells: { 'intl-state': cells[`${id} large`] },
    against: { name: '100 keys', cell: cells[id] },
    atMost: LEVEL,
  }
}

export async function request({ rounds, select }) {
  const cells = await measureRequests('request', [intlState], select([bare, ...peers]), rounds)
  const work = '`new Intl` and 10 messages'
  return [
    { work: `${work}, 100 keys`, unit: 'ns', cells, against: 'best peer', atMost: LEVEL },
    growthLine(work, cells, intlState.id),
  ]
}

export async function store({ rounds, select }) {
  const stores = select([mobx, redux])
  const cells = await measureRequests('store', stores, [], rounds)
  return stores.flatMap(({ id }) => {
    const work = `New ${id === 'mobx' ? 'MobX' : 'Redux'} store and 10 messages`
    return [
      { work: `${work}, 100 keys`, unit: 'ns', cells: { 'intl-state': cells[id] } },
      growthLine(work, cells, id),
    ]
  })
}
