import { figure } from './table.js'

const WIDTH = 920
const ROW = 22
const TOP = 84
const PLOT = { left: 370, right: 690 }

// The chart has its own background, so it stays legible where the page's theme is not the system's.
const STYLE = `
svg { --paper: #fff; --ink: #1f2328; --faint: #d1d9e0; --met: #0969da; --missed: #bc4c00; --none: #6e7781 }
@media (prefers-color-scheme: dark) {
  svg { --paper: #0d1117; --ink: #e6edf3; --faint: #3d444d; --met: #4493f8; --missed: #f0883e; --none: #9198a1 }
}
text { font: 12px system-ui, sans-serif; fill: var(--ink) }
.title { font-size: 15px; font-weight: 600 }
.paper { fill: var(--paper) } .grid { stroke: var(--faint) } .even { stroke: var(--none) }
.target { stroke: var(--ink); stroke-width: 2 }
.met { fill: var(--met) } .missed { fill: var(--missed); font-weight: 600 } .none { fill: var(--none) }`

const escape = (text) => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
const text = (x, y, content, attributes = '') =>
  `<text x="${x}" y="${y}" ${attributes}>${escape(content)}</text>`
const vertical = (x, from, to, kind) => `<line class="${kind}" x1="${x}" x2="${x}" y1="${from}" y2="${to}"/>`

/** An SVG of each judged line's ratio, as a bar from 1× on a logarithmic scale, with its target. */
export function chart(judged) {
  const lines = judged.filter(({ reference }) => reference)
  const powers = lines.flatMap(({ ratio, atMost = 1 }) => [ratio, atMost]).map(Math.log2)
  const [low, high] = [Math.floor(Math.min(-1, ...powers)), Math.ceil(Math.max(1, ...powers))]
  const xOf = (ratio) =>
    Math.round(PLOT.left + ((Math.log2(ratio) - low) / (high - low)) * (PLOT.right - PLOT.left))
  const bottom = TOP + lines.length * ROW

  const step = Math.ceil((high - low) / 8)
  const grid = Array.from({ length: high - low + 1 }, (_, at) => low + at)
    .filter((power) => power % step === 0)
    .flatMap((power) => [
      vertical(xOf(2 ** power), TOP - 4, bottom, power ? 'grid' : 'even'),
      text(
        xOf(2 ** power),
        TOP - 10,
        power < 0 ? `1/${2 ** -power}` : `${2 ** power}×`,
        'text-anchor="middle"',
      ),
    ])
  const bars = lines.flatMap(({ work, ratio, reference, atMost, met }, at) => {
    const y = TOP + at * ROW
    const kind = met === undefined ? 'none' : met ? 'met' : 'missed'
    const [from, to] = [xOf(1), xOf(ratio)].sort((a, b) => a - b)
    return [
      text(PLOT.left - 14, y + 15, work.replace(/`| \(.*\)/g, ''), 'text-anchor="end"'),
      `<rect class="${kind}" x="${from}" y="${y + 5}" width="${Math.max(2, to - from)}" height="12"/>`,
      atMost ? vertical(xOf(atMost), y + 2, y + 20, 'target') : [],
      text(PLOT.right + 14, y + 15, `${figure(ratio)}× ${reference}`),
      text(WIDTH - 16, y + 15, kind === 'none' ? 'no budget' : kind, `class="${kind}" text-anchor="end"`),
    ].flat()
  })
  const title = 'What intl-state costs, as a multiple of what it is compared with'
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 16}" width="${WIDTH}" role="img">`,
    `<title>${title}</title>`,
    `<style>${STYLE}\n</style>`,
    `<rect class="paper" width="100%" height="100%" rx="6"/>`,
    text(16, 26, title, 'class="title"'),
    text(
      16,
      46,
      'Time or bytes, on a logarithmic scale: further left is better. The upright mark is the budget.',
    ),
    ...grid,
    ...bars,
    '</svg>\n',
  ].join('\n')
}
