import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzippedSize, imports, measureSize } from '../../scripts/size.js'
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
      cells: { 'intl-state': { value: await bytesOf(ours) }, ...cells },
      against: { name: `${budget.toLocaleString('en')} B`, cell: { value: budget } },
      atMost: 1,
    }
  }
  return [
    await line('Size: core', imports.core, 'core', 2500),
    await line('Size: core, loader and MobX adapter', imports.mobx, 'react', 4000),
    await line('Size: core, loader and Redux adapter', imports.redux, 'react', 4000),
  ]
}

/** The app's bundle with its manifest, and each module that the loader asks for. */
async function ownFirstLoad(catalogs, language) {
  const folder = await buildCatalogs(catalogs, workFolder('first-load'), { fillGaps: true })
  const manifestFile = JSON.stringify(join(folder, 'manifest.js'))
  const { languages } = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'))
  return (languages[language].complete ? [language] : [language, 'en']).reduce(
    (sum, code) => sum + gzippedSize(readFileSync(join(folder, `${code}.${languages[code].hash}.js`))),
    await bytesOf(`${imports.redux}\nexport { manifest } from ${manifestFile}`),
  )
}

export async function firstLoad({ select, app: { catalogs, language, kind } }) {
  const filled = { ...catalogs.en, ...catalogs[language] }
  const gaps = Object.keys(filled).length - Object.keys(catalogs[language]).length

  const line = async (work, messages) => {
    const peerFirstLoad = async (peer) => {
      const bytes = (messages, code) => bytesOf(`export default ${peer.catalog(messages, code)}`)
      const runtime = await bytesOf(peer.imports.react, peer)
      return messages === filled || peer.mergesFallback
        ? runtime + (await bytes(filled, language))
        : runtime + (await bytes(messages, language)) + (await bytes(catalogs.en, 'en'))
    }
    const cells = {
      'intl-state': { value: await ownFirstLoad({ en: catalogs.en, [language]: messages }, language) },
      ...(await cellsOf(
        select(peers).filter(({ catalog }) => catalog),
        peerFirstLoad,
      )),
    }
    return { work: `First load, ${kind} catalog, ${work}`, unit: 'B', cells, against: 'best peer', atMost: 1 }
  }
  return [
    await line('complete language', filled),
    ...(gaps ? [await line(`${gaps} untranslated`, catalogs[language])] : []),
  ]
}
