import { readFileSync } from 'node:fs'
import { availableParallelism, cpus, type } from 'node:os'
import { launchChromium } from '../../test/support/chromium.js'
import { peers } from '../libraries/peers.js'

function versionOf(name, installedIn) {
  const file = new URL(`${installedIn}/node_modules/${name}/package.json`, import.meta.url)
  return JSON.parse(readFileSync(file, 'utf8')).version
}

/** The hardware, versions and catalog of this run, as a paragraph. */
export async function conditions({ rounds, app }) {
  const browser = await launchChromium()
  const chromium = browser.version()
  await browser.close()
  const ofRoot = {
    React: 'react',
    MobX: 'mobx',
    'Redux Toolkit': '@reduxjs/toolkit',
    TypeScript: 'typescript',
  }
  const versions = [
    `Node ${process.versions.node}`,
    `Chromium ${chromium}`,
    ...Object.entries(ofRoot).map(([name, id]) => `${name} ${versionOf(id, '../..')}`),
    ...[...peers, { name: 'react-i18next', package: 'react-i18next' }].map(
      (peer) => `${peer.name} ${versionOf(peer.package, '..')}`,
    ),
  ]
  return `Measured in ${rounds} rounds on ${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${type()}.
${versions.join(', ')}.
Catalog: ${app.description}.`
}
