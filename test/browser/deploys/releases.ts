import { build } from '@intl-state/cli'
import { chmodSync, readdirSync, readFileSync, rmSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { project } from '../../../packages/cli/src/fixtures/project.js'

export const A = {
  'en.json': { hello: 'Hello' },
  'en/till.json': { coupon: 'Coupon', sum: 'Total', terms: 'The <link>terms</link>' },
  'fr.json': { hello: 'Bonjour' },
  'fr/till.json': { coupon: 'Bon', sum: 'Somme', terms: 'Les <link>conditions</link>' },
}

/** It drops a key, adds one, gives two an argument, makes a group of a message, and adds a language. */
export const B = {
  'en.json': { hello: 'Hello {name}' },
  'en/till.json': { sum: 'Total {n}', gate: 'Gate', terms: { title: 'Terms' } },
  'fr.json': { hello: 'Bonjour {name}' },
  'fr/till.json': { sum: 'Somme {n}', gate: 'Porte', terms: { title: 'Conditions' } },
  'de.json': { hello: 'Hallo {name}' },
}

/** A built folder, and what builds language files into it and gives their manifest. */
export function releases({ fixedTimes = false } = {}) {
  const { root, dir, out, write } = project({})
  // The workers of an nginx that root started run as nobody.
  chmodSync(root, 0o755)
  async function release(files, options) {
    rmSync(dir, { recursive: true, force: true })
    write(files)
    await build({ dir, out, ...options })
    // As in a container image.
    for (const file of fixedTimes ? readdirSync(out, { recursive: true }) : [])
      utimesSync(join(out, file), 1, 1)
    return JSON.parse(readFileSync(join(out, 'manifest.json'), 'utf8'))
  }
  return { out, release }
}
