import { format } from 'prettier'
import { bare } from '../libraries/bare.js'
import { peers } from '../libraries/peers.js'

export const figure = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 })

function cellText(cell, unit) {
  if (!cell) return '–'
  const value = unit === 'B' ? cell.value.toLocaleString('en') : figure(cell.value)
  return cell.spread === undefined ? value : `${value} ±${Math.round(cell.spread * 100)}%`
}

/** The judged lines as an aligned Markdown table, with a column for each library that was run. */
export function table(lines) {
  const libraries = [{ id: 'intl-state', name: 'intl-state' }, bare, ...peers].filter(({ id }) =>
    lines.some(({ cells }) => cells[id]),
  )
  const rows = [
    ['Work', 'Result', 'Ratio', 'Budget', 'Unit', ...libraries.map(({ name }) => name)],
    ['---', '---', '---', '---', '---', ...libraries.map(() => '--:')],
    ...lines.map(({ work, unit, cells, met, ratio, reference, atMost }) => [
      work,
      met === undefined ? '–' : met ? 'met' : '**missed**',
      reference ? `${figure(ratio)}× ${reference}` : '–',
      atMost ? `≤ ${figure(atMost)}×` : '–',
      unit,
      ...libraries.map(({ id }) => cellText(cells[id], unit)),
    ]),
  ]
  return format(rows.map((row) => `| ${row.join(' | ')} |`).join('\n'), { parser: 'markdown' })
}
