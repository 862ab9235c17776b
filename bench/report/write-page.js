import { readFileSync, writeFileSync } from 'node:fs'
import { chart } from './chart.js'
import { conditions } from './conditions.js'
import { table } from './table.js'

const PAGE = new URL('../../docs/performance.md', import.meta.url)
const CHART = new URL('../../docs/performance.svg', import.meta.url)

function withSection(page, name, text) {
  const between = new RegExp(`(?<=<!-- ${name} -->)[^]*(?=<!-- /${name} -->)`)
  if (!between.test(page)) throw new Error(`docs/performance.md has lost its <!-- ${name} --> markers.`)
  return page.replace(between, () => `\n\n${text.trim()}\n\n`)
}

async function scoredTable(lines) {
  const judged = lines.filter(({ met }) => met !== undefined)
  const score = `Budgets met: ${judged.filter(({ met }) => met).length} of ${judged.length}.`
  return `${judged.length ? score : ''}\n\n${await table(lines)}`
}

/** Puts this run in the docs. A line with a `section` goes between those markers, and the rest lead the page. */
export async function writePage(lines, options) {
  const linesIn = (name) => lines.filter(({ section }) => section === name)
  const leading = linesIn(undefined)
  const results = `${await scoredTable(leading)}\n${await conditions(options)}`
  const page = withSection(readFileSync(PAGE, 'utf8'), 'results', results)
  writeFileSync(PAGE, withSection(page, 'splitting', await scoredTable(linesIn('splitting'))))
  writeFileSync(CHART, chart(leading))
}
