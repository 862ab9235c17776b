// Times `intl-state build` on generated catalogs in 30 languages, from start to exit, into an empty folder.
// Usage: node packages/cli/scripts/scaling.js [keys…]
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const CODES =
  'en ar bg cs da de el es et fi fr he hi hr hu id it ja ko lt nl pl pt ro ru sv th tr uk vi'.split(' ')
const command = join(import.meta.dirname, '../bin/intl-state.js')

let seed = 1
const random = (below) => (seed = (seed * 48271) % 0x7fffffff) % below
const vocabulary = Array.from({ length: 3000 }, () => random(36 ** 6).toString(36))
const words = (count) => Array.from({ length: count }, () => vocabulary[random(vocabulary.length)]).join(' ')

/** One message in five has an argument, and one in twenty a plural. */
function message(index) {
  if (index % 20 === 0)
    return `{n, plural, zero {${words(2)}} one {# ${words(2)}} two {# ${words(2)}} few {# ${words(2)}} many {# ${words(2)}} other {# ${words(2)}}}`
  return index % 5 === 1 ? `${words(2)} {name} ${words(2)}` : words(5)
}

for (const keys of process.argv.length > 2 ? process.argv.slice(2).map(Number) : [10_000, 100_000]) {
  const scratch = mkdtempSync(join(tmpdir(), 'intl-state-scaling-'))
  try {
    mkdirSync(join(scratch, 'locale'))
    for (const code of CODES) {
      const entries = Array.from({ length: keys }, (_, index) => [
        `screen${index % 100}.key${index}`,
        message(index),
      ])
      writeFileSync(
        join(scratch, 'locale', `${code}.json`),
        JSON.stringify(Object.fromEntries(entries), null, 2),
      )
    }
    const start = performance.now()
    execFileSync(process.execPath, [command, 'build', 'locale', '--out', 'built'], { cwd: scratch })
    console.log(`${keys} keys: ${((performance.now() - start) / 1000).toFixed(1)} s`)
  } finally {
    rmSync(scratch, { recursive: true })
  }
}
