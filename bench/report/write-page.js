import { readFileSync, writeFileSync } from 'node:fs'
import { chart } from './chart.js'
import { conditions } from './conditions.js'
import { table } from './table.js'

const PAGE = new URL('../../docs/performance.md', import.meta.url)
const CHART = new URL('../../docs/performance.svg', import.meta.url)
const RESULTS = /(?<=<!-- results -->)[^]*(?=<!-- \/results -->)/

/** Puts this run in the docs: the chart, and all that stands between the page's markers. */
export async function writePage(lines, options) {
  const page = readFileSync(PAGE, 'utf8')
  if (!RESULTS.test(page)) throw new Error('docs/performance.md has lost its <!-- results --> markers.')
  const judged = lines.filter(({ met }) => met !== undefined)
  const score = `Targets met: ${judged.filter(({ met }) => met).length} of ${judged.length}.`
  const results = `\n\n${score}\n\n${await table(lines)}\n${await conditions(options)}\n\n`
  writeFileSync(
    PAGE,
    page.replace(RESULTS, () => results),
  )
  writeFileSync(CHART, chart(lines))
}
