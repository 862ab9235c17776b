import { trafficCatalogs } from '../catalogs/traffic-catalogs.js'
import { intlStateServers } from '../libraries/intl-state-servers.js'
import { peers } from '../libraries/peers.js'
import { interleave } from '../measure/interleave.js'
import { requestTrials } from '../measure/request-trials.js'
import { runScript } from '../measure/run-script.js'

const MEMORY_BUDGET = { name: '60 MB', cell: { value: 60 } }

export async function traffic({ rounds, select }) {
  const catalogs = trafficCatalogs()
  const { servers } = await intlStateServers(catalogs)
  const libraries = select([...servers, ...peers.filter(({ server }) => server)])
  const cells = await interleave(await requestTrials(libraries, catalogs), rounds)
  const line = (work, id) => ({
    work,
    unit: 'µs',
    cells: { ...cells, 'intl-state': cells[id] },
    against: 'best peer',
    atMost: 1 / 2,
  })
  return [
    line('Server request, `new Intl`', 'intl-state'),
    line('Server request, new MobX store', 'mobx'),
    line('Server request, new Redux store', 'redux'),
    {
      work: 'Server request, 50,000 keys',
      unit: 'µs',
      cells: { 'intl-state': cells.tenfold },
      against: { name: '5,000 keys', cell: cells['intl-state'] },
      atMost: 1.5,
    },
  ].filter(({ cells }) => cells['intl-state'])
}

export async function memory() {
  const { folder } = await intlStateServers(trafficCatalogs())
  const gains = runScript('weigh-tables.js', [folder], ['--expose-gc'])
  return Object.entries(gains).map(([kind, { heap, resident }]) => ({
    work: `Server heap, ${kind} visitors (process: ${Math.round(resident)} MB)`,
    unit: 'MB',
    cells: { 'intl-state': { value: heap } },
    against: MEMORY_BUDGET,
    atMost: 1,
  }))
}
