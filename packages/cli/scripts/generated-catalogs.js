import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const CODES =
  'en ar bg cs da de el es et fi fr he hi hr hu id it ja ko lt nl pl pt ro ru sv th tr uk vi'.split(' ')

/**
 * Writes JSON catalogs in 30 languages. One message in five has an argument, and one in twenty a plural, whose
 * forms `formsOf` gives for each language.
 */
export function generateCatalogs(dir, keys, formsOf) {
  let seed = 1
  const random = (below) => (seed = (seed * 48271) % 0x7fffffff) % below
  const vocabulary = Array.from({ length: 3000 }, () => random(36 ** 6).toString(36))
  const words = (count) =>
    Array.from({ length: count }, () => vocabulary[random(vocabulary.length)]).join(' ')

  function message(index, forms) {
    if (index % 20 === 0) return `{n, plural, ${forms.map((form) => `${form} {# ${words(2)}}`).join(' ')}}`
    return index % 5 === 1 ? `${words(2)} {name} ${words(2)}` : words(5)
  }

  mkdirSync(dir, { recursive: true })
  for (const code of CODES) {
    const forms = formsOf(code)
    const entries = Array.from({ length: keys }, (_, index) => [
      `screen${index % 100}.key${index}`,
      message(index, forms),
    ])
    writeFileSync(join(dir, `${code}.json`), JSON.stringify(Object.fromEntries(entries), null, 2))
  }
}
