import { trafficCatalogs } from '../catalogs/traffic-catalogs.js'
import { intlStateServers } from '../libraries/intl-state-servers.js'
import { peers } from '../libraries/peers.js'
import { slowest } from '../measure/interleave.js'
import { requestPrograms } from '../measure/request-programs.js'
import { runScript } from '../measure/run-script.js'
import { timeServers } from '../measure/time-servers.js'

const MEMORY_BUDGET = { name: '60 MB', cell: { value: 60 } }

export async function traffic({ rounds, select }) {
  const catalogs = trafficCatalogs()
  const { servers } = await intlStateServers(catalogs)
  const libraries = select([...servers, ...peers.filter(({ server }) => server)])
  const cells = await timeServers(await requestPrograms(libraries, catalogs), rounds)
  const line = (work, cell) => ({
    work,
    unit: 'µs',
    cells: { ...cells, 'intl-state': cell },
    against: 'best peer',
    atMost: 1,
  })
  return [
    line('Server request, `new Intl`', cells['intl-state']),
    {
      ...line('Server request, new store', slowest(cells.mobx, cells.redux)),
      note: `MobX ${Math.round(cells.mobx.value)}, Redux ${Math.round(cells.redux.value)}.`,
    },
    {
      work: 'Server request, 50,000 keys',
      unit: 'µs',
      cells: { 'intl-state': cells.tenfold },
      against: { name: '5,000 keys', cell: cells['intl-state'] },
      atMost: 1.5,
    },
  ]
}

export async function memory() {
  const { folder } = await intlStateServers(trafficCatalogs())
  const { real, hostile } = runScript('weigh-tables.js', [folder], ['--expose-gc'])
  const most = (kind) => Math.max(real[kind], hostile[kind])
  return [
    {
      work: `Server memory, heap (whole process: ${Math.round(most('resident'))} MB)`,
      note: `Before the hostile visitors: heap ${Math.round(real.heap)}, process ${Math.round(real.resident)}.`,
      unit: 'MB',
      cells: { 'intl-state': { value: most('heap') } },
      against: MEMORY_BUDGET,
      atMost: 1,
    },
  ]
}
