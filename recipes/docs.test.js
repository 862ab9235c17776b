import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8')
const blocks = [...read('docs/recipes.md').matchAll(/^```\w+\n(.*)\n([^]*?)^```/gm)]

test.each(blocks.map(([, heading, code]) => [heading, code]))('%s is quoted verbatim', (heading, code) => {
  expect(read(/recipes\/\S+/.exec(heading)[0])).toContain(code)
})
