import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { remoteLanguages } from '@intl-state/core/loader'
import { gzippedSize, imports, measureSize } from '../../scripts/size.js'
import { withGapsFilled } from '../catalogs/catalog-code.js'
import { buildCatalogs } from '../libraries/intl-state.js'
import { peers } from '../libraries/peers.js'
import { workFolder } from '../measure/work-folder.js'

async function bytesOf(source, { bundling } = {}) {
  return (await measureSize(source, { resolveDir: import.meta.dirname, ...bundling })).gzipped
}

async function cellsOf(libraries, measure) {
  return Object.fromEntries(
    await Promise.all(libraries.map(async (library) => [library.id, { value: await measure(library) }])),
  )
}

export async function size({ select }) {
  const line = async (work, ours, entry, budget) => {
    const able = select(peers).filter(({ imports }) => imports?.[entry])
    const cells = await cellsOf(able, (peer) => bytesOf(peer.imports[entry], peer))
    return {
      work,
      unit: 'B',
      cells: {
        'intl-state': { value: Math.max(...(await Promise.all(ours.map((source) => bytesOf(source))))) },
        ...cells,
      },
      against: { name: `${budget.toLocaleString('en')} B`, cell: { value: budget } },
      atMost: 1,
    }
  }
  return [
    await line('Size: core', [imports.core], 'core', 4500),
    await line('Size: core, loader and adapter', [imports.mobx, imports.redux], 'react', 9500),
  ]
}

/** The app's bundle with its manifest, and each module that the loader asks for. */
async function ownFirstLoad(catalogs, language, options) {
  const folder = await buildCatalogs(catalogs, workFolder('first-load'), options)
  const manifestFile = JSON.stringify(join(folder, 'manifest.js'))
  const manifest = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'))
  const loader = remoteLanguages(manifest)
  const value = loader
    .missing(loader.chain(language))
    .reduce(
      (sum, { code }) =>
        sum + gzippedSize(readFileSync(join(folder, `${code}.${manifest.languages[code].hash}.js`))),
      await bytesOf(`${imports.redux}\nexport { manifest } from ${manifestFile}`),
    )
  return { value }
}

/** We get the catalog as it is, with default options. The others get it with its gaps filled ahead of time. */
export async function wholeCatalog({ select, app: { catalogs, language, kind } }) {
  const filled = withGapsFilled(catalogs)[language]
  const peerFirstLoad = async (peer) =>
    (await bytesOf(peer.imports.react, peer)) +
    (await bytesOf(`export default ${peer.catalog(filled, language)}`))
  const cells = {
    'intl-state': await ownFirstLoad(catalogs, language),
    ...(await cellsOf(
      select(peers).filter(({ catalog }) => catalog),
      peerFirstLoad,
    )),
  }
  const filledAhead = await ownFirstLoad(catalogs, language, { fillGaps: true })
  const work = `First load, whole ${kind} catalog`
  return [
    { work, unit: 'B', cells, against: 'best peer' },
    {
      work: `${work}, against \`fillGaps\``,
      unit: 'B',
      cells: { 'intl-state': cells['intl-state'] },
      against: { name: `${filledAhead.value.toLocaleString('en')} B`, cell: filledAhead },
      atMost: 1.05,
    },
  ]
}
