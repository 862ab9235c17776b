// Prints each entry's export names, after checking that `import` and `require` give the same values.
import { strictEqual } from 'node:assert'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
const names = {}
for (const entry of require('./entries.json')) {
  const imported = await import(entry)
  names[entry] = Object.keys(imported).sort()
  for (const name of names[entry]) strictEqual(require(entry)[name], imported[name], `${name} of ${entry}`)
}
console.log(JSON.stringify(names))
