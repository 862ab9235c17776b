import { callsOf, spaced, takesArguments } from '../catalogs/calls-of.js'
import { generateCatalogs } from '../catalogs/generate-catalogs.js'
import { bare } from '../libraries/bare.js'
import { intlState, longChain, mobx, mobxEachCall, redux, reduxEachCall } from '../libraries/intl-state.js'
import { peers } from '../libraries/peers.js'
import { callTrials } from '../measure/call-trials.js'
import { interleave } from '../measure/interleave.js'

const CALL_SITES = 50
const TARGET = 1.2
const WAYS = [
  [longChain, 'From the fifth language of a chain', TARGET],
  [mobx, '`lang` taken from the MobX store', TARGET],
  [redux, '`lang` taken from the Redux store', TARGET],
  [mobxEachCall, 'MobX store read on every call'],
  [reduxEachCall, 'Redux store read on every call'],
]

async function measureShapes({ size, nested, libraries }, { rounds, select }) {
  const catalogs = generateCatalogs(size, { nested, plurals: false })
  const all = callsOf(catalogs.ru)
  const workload = (hasArgument) => ({
    language: 'ru',
    calls: spaced(
      all.filter((call) => takesArguments(call) === hasArgument),
      CALL_SITES,
    ),
  })
  const layout = nested ? 'nested' : 'flat'
  const able = select(libraries).filter(({ nests }) => nests || !nested)
  const trials = await callTrials(`messages-${layout}-${size}`, able, catalogs, {
    static: workload(false),
    argument: workload(true),
  })
  return [
    { shape: `static, ${layout}`, cells: await interleave(trials.static, rounds) },
    { shape: `one argument, ${layout}`, cells: await interleave(trials.argument, rounds) },
  ]
}

export async function messages(options) {
  const libraries = [intlState, bare, ...peers, ...WAYS.map(([library]) => library)]
  const shapes = [
    ...(await measureShapes({ size: 1000, nested: false, libraries }, options)),
    ...(await measureShapes({ size: 1000, nested: true, libraries }, options)),
  ]
  const large = await measureShapes({ size: 5000, nested: false, libraries: [intlState, bare] }, options)
  const line = (work, cells, atMost) => ({ work, unit: 'ns', cells, against: 'bare', atMost })

  const wayLine = ([{ id }, work, atMost]) => {
    const cost = ({ cells }) => cells[id].value / (cells.bare?.value ?? 1)
    const { shape, cells } = shapes.reduce((worst, next) => (cost(next) > cost(worst) ? next : worst))
    return line(`${work} (worst: ${shape})`, { 'intl-state': cells[id], bare: cells.bare }, atMost)
  }
  return [
    ...shapes.map(({ shape, cells }) => line(`Message: ${shape}`, cells, TARGET)),
    ...large.map(({ shape, cells }) => line(`Message: ${shape}, 5,000 keys`, cells, TARGET)),
    ...WAYS.filter(([{ id }]) => shapes[0].cells[id]).map(wayLine),
  ]
}
